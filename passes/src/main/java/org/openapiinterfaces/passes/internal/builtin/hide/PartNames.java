package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/** The names by which a reader knows the parts of a document. Keys that OpenAPI fixes, status codes and media types are not names. */
final class PartNames {
    private PartNames() {}

    /** Adds the names of a site and of everything in it. */
    static void addAllIn(Site top, Set<String> names) {
        Marks.walk(top, site -> {
            if (site.kind() != Kind.DATA && !site.isCollection()) {
                addOwn(site, names);
            }
        });
    }

    /** The scopes that the security requirements at or below a site name. */
    static Set<String> requiredScopes(Site top) {
        Set<String> scopes = new HashSet<>();
        top.each(
                Kind.SECURITY_REQUIREMENT,
                requirement -> requirement.node().forEach(list -> scopes.addAll(Nodes.textsIn(list))));
        return scopes;
    }

    private static void addOwn(Site site, Set<String> names) {
        JsonNode node = site.value();
        boolean isNamedByKey = switch (site.kind()) {
            case SCHEMA -> site.keyword().equals("properties") || Keywords.DEFINITIONS.contains(site.keyword());
            case HEADER -> true;
            case PATH_ITEM ->
                site.owner()
                        .filter(owner -> owner.is(Kind.PATHS) || owner.is(Kind.DOCUMENT))
                        .isPresent();
            default -> false;
        };
        if (isNamedByKey || Components.isComponent(site)) {
            names.add(site.name());
        }
        switch (site.kind()) {
            case PARAMETER, TAG -> names.add(node.path("name").asText());
            case SERVER -> names.add(node.path("url").asText());
            case OPERATION -> {
                names.add(node.path("operationId").asText());
                names.addAll(Nodes.textsIn(node.path("tags")));
            }
            case OTHER -> {
                if (site.enclosing(Kind.SECURITY_SCHEME).isPresent()) {
                    names.addAll(Nodes.keys(node.path("scopes")));
                }
            }
            default -> {}
        }
    }
}
