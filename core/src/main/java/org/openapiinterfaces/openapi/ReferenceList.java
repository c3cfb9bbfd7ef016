package org.openapiinterfaces.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Reference.Role;
import org.openapiinterfaces.tree.Nodes;

/** The one list of what counts as a reference. */
final class ReferenceList {
    private static final Set<String> EXAMPLE_KEYS = Set.of("example", "value", "dataValue");
    private static final Set<String> LIST_KEYS = Set.of("enum", "required");

    private ReferenceList() {}

    static void addOwn(Site site, List<Reference> found) {
        if (site.kind() == Kind.DATA && site.name().equals("examples")) {
            addExamplesOfSchema(site, found);
        }
        if (!(site.value() instanceof ObjectNode node)) {
            return;
        }
        if (site.kind() == Kind.DATA) {
            if (node.size() == 1 && (EXAMPLE_KEYS.contains(site.name()) || LIST_KEYS.contains(site.name()))) {
                add(site, node, "$ref", EXAMPLE_KEYS.contains(site.name()) ? Role.EXAMPLE : Role.INFORMAL, found);
            }
            return;
        }
        add(
                site,
                node,
                "$ref",
                site.isCollection() || site.kind() == Kind.OTHER
                        ? (node.has("$ref") && isInExamples(site) ? Role.EXAMPLE : Role.INFORMAL)
                        : Role.OBJECT,
                found);
        if (site.is(Kind.SCHEMA)) {
            add(site, node, "$dynamicRef", Role.OBJECT, found);
        } else if (site.is(Kind.LINK)) {
            add(site, node, "operationRef", Role.OPERATION, found);
        } else if (site.is(Kind.SECURITY_REQUIREMENT)) {
            Nodes.keys(node).stream()
                    .filter(key -> namesByUri(site, key))
                    .forEach(key -> found.add(new Reference(site, node, key, Role.SECURITY)));
        } else if (site.is(Kind.DISCRIMINATOR)) {
            if (node.get("mapping") instanceof ObjectNode mapping) {
                for (String value : Nodes.keys(mapping)) {
                    add(site, mapping, value, Role.MAPPING, found);
                }
            }
            add(site, node, "defaultMapping", Role.MAPPING, found);
        }
    }

    /** OpenAPI has no references in a schema's {@code examples}, but real documents do. The walker does not enter that list. */
    private static void addExamplesOfSchema(Site examples, List<Reference> found) {
        for (int i = 0; i < examples.value().size(); i++) {
            if (examples.value().get(i) instanceof ObjectNode item && item.size() == 1) {
                add(examples.child(Integer.toString(i)), item, "$ref", Role.EXAMPLE, found);
            }
        }
    }

    private static void add(Site site, ObjectNode holder, String key, Role role, List<Reference> found) {
        if (holder.get(key) instanceof TextNode) {
            found.add(new Reference(site, holder, key, role));
        }
    }

    /** The conversion to 3.0 keeps a schema's examples under this key, so a `$ref` there may be data. */
    private static boolean isInExamples(Site site) {
        return site.kind() == Kind.OTHER
                && (site.name().equals("x-examples")
                        || site.parent().filter(ReferenceList::isInExamples).isPresent());
    }

    /** A component's name wins over a URI. A fragment does not say its version, so there the key must look like one. */
    private static boolean namesByUri(Site requirement, String key) {
        JsonNode root = requirement.top().value();
        if (root.path("components").path("securitySchemes").has(key) || key.startsWith("$")) {
            return false;
        }
        boolean looksLikeOne =
                key.contains("/") || key.contains("#") || key.contains(":") || key.matches("(?i).*[.](ya?ml|json)");
        return looksLikeOne
                && OpenApiVersion.parse(root.path("openapi").asText())
                        .orElse(OpenApiVersion.V3_2)
                        .isAtLeast(OpenApiVersion.V3_2);
    }
}
