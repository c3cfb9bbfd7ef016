package org.openapiinterfaces.passes.internal.builtin.targetversion;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.XmlNames;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.MovedTargets;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.tree.Nodes;

/**
 * Converts a document from 3.2 to 3.1, by the table of {@link Differences}.
 *
 * <p>It takes two calls, because no walk enters an extension. {@link #rewrite} leaves the lost parts that hold schemas where they are, such
 * as a QUERY operation. The conversion to 3.0 can then reach those schemas. Afterwards, {@link #moveLostParts} makes the parts extensions.
 */
final class DocumentTo31 {
    private final Document document;
    private final ConversionLosses losses;
    private final Map<Kind, List<Differences.Row>> rows;

    DocumentTo31(Document document, ConversionLosses losses) {
        this.document = document;
        this.losses = losses;
        this.rows = new Differences(document, losses).rows().stream().collect(groupingBy(Differences.Row::kind));
    }

    void rewrite(Reporter reporter) {
        nameSecuritySchemes();
        SelfAddress.remove(document);
        MediaTypeCopies copies = new MediaTypeCopies(document, reporter);
        makeComponentsOfNeededSchemas(part -> isLostPart(part) || copies.isCopied(part));
        copies.write();
        XmlNames.stateNamesOfComponents(new SchemaIndex(document));

        keepSummariesOfReferences();

        MovedTargets targets = MovedTargets.all(document);
        Output.each(document, this::applyRows);
        targets.repair();
        document.root().set("openapi", Nodes.text("3.1.0", document.root().get("openapi")));
    }

    /** If a response's {@code summary} is about to become its {@code description}, so must the one that overrides it. */
    private void keepSummariesOfReferences() {
        References references = new References(document);
        document.each(Kind.RESPONSE, response -> {
            JsonNode target = references.follow(response).value();
            if (response.node().has("$ref")
                    && response.node().has("summary")
                    && !response.node().has("description")
                    && !target.has("$ref")
                    && !target.hasNonNull("description")) {
                Nodes.renameKey(response.node(), "summary", "description");
            }
        });
    }

    private void applyRows(Site site) {
        ObjectNode node = site.node();
        if (node.has("$ref") && !site.is(Kind.SCHEMA) && !site.is(Kind.PATH_ITEM)) {
            return;
        }
        for (Differences.Row row : rows.getOrDefault(site.kind(), List.of())) {
            if (!row.isNew() || node.has(row.key())) {
                row.rewrite().accept(site);
            }
            if (row.isNew() && node.has(row.key())) {
                Site lost = site.child(row.key());
                if (!MediaTypeCopies.isAlsoInSchema(lost)) {
                    losses.warnKept(
                            lost.value(),
                            "`" + row.key() + "` in the " + site.kind() + " object",
                            lost.kind() == Kind.OPERATION ? Endpoints.KEPT_OPERATIONS : "x-" + row.key());
                }
                if (!lost.kind().isStructure()) {
                    ConversionLosses.moveToExtension(node, row.key());
                }
            }
        }
    }

    /** In 3.1 a security requirement knows a scheme only by its name. So a scheme that it names by a URI becomes a component. */
    private void nameSecuritySchemes() {
        References references = new References(document);
        Map<String, String> added = new HashMap<>();
        for (Reference reference : references.all()) {
            if (reference.role() == Reference.Role.SECURITY) {
                String name = references
                        .resolve(reference)
                        .filter(target -> target.is(Kind.SECURITY_SCHEME))
                        .map(Site::name)
                        .orElseGet(() -> added.computeIfAbsent(reference.text(), uri -> addScheme(reference.value())));
                if (reference.holder().get(name) instanceof ArrayNode scopes) {
                    reference.holder().get(reference.key()).forEach(scopes::add);
                    reference.holder().remove(reference.key());
                } else {
                    reference.redirect(name);
                }
            }
        }
    }

    private String addScheme(JsonNode uri) {
        ObjectNode schemes = document.editComponents("securitySchemes");
        String last = uri.asText().replaceFirst(".*[/#:]", "");
        String name = Components.freeName(Components.nameAfter(List.of(last)), schemes::has);
        schemes.set(name, Nodes.object(uri).set("$ref", uri));
        return name;
    }

    /**
     * Moves a schema to {@code components} if it is in a part that is about to be copied or lost, and a reference or an identifier leads into it.
     * Few tools follow a reference into an extension, and an identifier must not be there twice.
     */
    private void makeComponentsOfNeededSchemas(Predicate<Site> isAtRisk) {
        MovedTargets targets = MovedTargets.all(document);
        List<Site> needed = new ArrayList<>();
        Set<JsonNode> atRisk = Nodes.identitySet();
        document.site().walk(site -> {
            boolean isInside = isAtRisk.test(site)
                    || site.parent()
                            .filter(parent -> atRisk.contains(parent.value()))
                            .isPresent();
            if (isInside && site.is(Kind.SCHEMA)) {
                List<Site> inner = new ArrayList<>();
                site.walk(inner::add);
                if (inner.stream().anyMatch(each -> targets.isTarget(each) || hasIdentifier(each))) {
                    needed.add(site);
                }
            } else if (isInside) {
                atRisk.add(site.value());
            }
            return site.kind().isStructure() && site.kind() != Kind.SCHEMA && site.kind() != Kind.INTERFACE;
        });
        for (Site schema : needed) {
            Site component = Components.addSchema(document, Components.nameOf(schema), schema.value());
            schema.replace(Nodes.object(schema.value()).put("$ref", component.pointer()));
        }
        targets.repair();
    }

    private static boolean hasIdentifier(Site site) {
        return site.is(Kind.SCHEMA) && Keywords.anyIn(site.value(), Keywords.IDENTIFIERS);
    }

    /** Whether a site is under a key that 3.1 lacks, or is a parameter for the whole query string. */
    private boolean isLostPart(Site site) {
        return ParametersTo31.isQueryString(site)
                || site.parent().filter(owner -> owner.is(owner.kind())).stream()
                        .flatMap(owner -> rows.getOrDefault(owner.kind(), List.of()).stream())
                        .anyMatch(row -> row.isNew() && row.key().equals(site.name()));
    }

    void moveLostParts() {
        References references = new References(document);
        List<Site> lost = new ArrayList<>();
        document.site().walk(site -> {
            boolean isOutput = site.kind().isStructure() && site.kind() != Kind.INTERFACE;
            if (isOutput && isLostPart(site.is(Kind.PARAMETER) ? references.follow(site) : site)) {
                lost.add(site);
            }
            return isOutput;
        });
        // The pass `prune-emit` does not look into extensions.
        lost.forEach(part -> part.each(Kind.SCHEMA, schema -> schema.node().remove(WorkingKeys.ALL)));
        MovedTargets targets = MovedTargets.all(document);
        lost.forEach(DocumentTo31::move);
        targets.repair();
    }

    private static void move(Site part) {
        ObjectNode owner = part.owner().orElseThrow().node();
        if (part.kind() == Kind.PARAMETER) {
            ParametersTo31.moveQueryString(part, owner);
        } else if (part.is(Kind.OPERATION)) {
            ObjectNode kept = Nodes.objectAt(owner, Endpoints.KEPT_OPERATIONS);
            kept.set(Components.freeName("QUERY", kept::has), owner.remove(part.name()));
        } else {
            ConversionLosses.moveToExtension(owner, part.name());
        }
    }
}
