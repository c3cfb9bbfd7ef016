package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.ItemKeys;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.model.Alternative;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;
import org.openapiinterfaces.tree.Nodes;

/** The schemas of a converted document, rewritten so that every version of OpenAPI reads alike, and the questions that a contract has about them. */
public final class DocumentSchemas {
    private static final Set<Edge> USED = Edge.allExcept(Edge.DEFINITION, Edge.DYNAMIC_REFERENCE, Edge.CONTENT);

    private final SchemaIndex index;
    private final Set<JsonNode> nullable = Nodes.identitySet();
    private final Set<JsonNode> readable = Nodes.identitySet();

    /** It changes the document. */
    public DocumentSchemas(Document document) {
        MovedKeywords.restoreDefaultMappings(document);
        index = new SchemaIndex(document);
        new RootPointers(document, index.references()).rewriteAllAsPointers();
        Output.allSchemas(document).forEach(schema -> schema.node().remove(Keywords.IDENTIFIERS));
        if (document.version() == OpenApiVersion.V3_0) {
            MovedKeywords.restore(index);
            SchemaGraph.depthFirst(Output.allSchemas(document), index.edges(USED)).stream()
                    .filter(schema -> schema.value().isObject())
                    .forEach(this::raiseFrom30);
        }
        // Nothing edits the document from here on.
        var unused = index.freeze();
    }

    private void raiseFrom30(Site schema) {
        ObjectNode node = schema.node();
        if (Schemas.saysNullable(node)) {
            nullable.add(node);
            node.path("allOf").forEach(nullable::add);
        }
        if (node.has("$ref")) {
            node.retain(
                    "$ref",
                    "readOnly",
                    "writeOnly",
                    RequiredInPatch.KEY,
                    ItemKeys.MARK,
                    MemberRules.WRITABLE,
                    "default");
        }
        SchemaEdits.raiseFrom30(node);
    }

    public SchemaIndex index() {
        return index;
    }

    /** Throws an {@link IllegalArgumentException} if a schema, or one that it leads to, cannot be read. */
    void checkReadable(Site top) {
        List<Site> reached = SchemaGraph.depthFirst(
                top, schema -> readable.contains(schema.value()) ? List.of() : index.next(schema, USED));
        reached.removeIf(schema -> readable.contains(schema.value()));
        reached.forEach(this::checkReferences);
        for (Site schema : reached) {
            try {
                checkKeywords(schema.value());
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "The schema at `" + schema.pointer() + "` is invalid: " + e.getMessage(), e);
            }
        }
        reached.forEach(schema -> readable.add(schema.value()));
    }

    private static void checkKeywords(JsonNode schema) {
        Nodes.keys(schema.path("patternProperties")).forEach(EcmaPattern::compile);
        if (schema.path("pattern").isTextual()) {
            EcmaPattern.compile(schema.get("pattern").textValue());
        }
        for (String bound : List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")) {
            if (schema.path(bound).isTextual() || schema.path(bound).isContainerNode()) {
                throw new IllegalArgumentException("`" + bound + "` is not a number");
            }
        }
    }

    private void checkReferences(Site schema) {
        String place = "The schema at `" + schema.pointer() + "` ";
        if (schema.value().has("$dynamicRef")) {
            throw new IllegalArgumentException(place + "has a `$dynamicRef`, which is not supported. Use `$ref`.");
        }
        List<Reference> references = new ArrayList<>(References.at(schema.child("discriminator")));
        references.removeIf(reference -> index.references().resolve(reference).isPresent());
        Optional<String> broken =
                schema.value().has("$ref") && index.target(schema).isEmpty()
                        ? Optional.of(schema.value().get("$ref").asText())
                        : references.stream().map(Reference::text).findFirst();
        if (broken.isPresent()) {
            throw new IllegalArgumentException(place + "refers to `" + broken.get() + "`, which is not in the document."
                    + (broken.get().startsWith("#") ? "" : " Convert with `--bundle` to bring other files in."));
        }
    }

    /** Whether a {@code nullable} of OpenAPI 3.0 lets null past a schema's reference and its branches. */
    boolean letsNullPast(Site schema) {
        return nullable.contains(schema.value());
    }

    boolean acceptsNull(Site schema) {
        return index.acceptsNull(schema)
                || (index.parts(schema).stream().anyMatch(this::letsNullPast) && Schemas.mayBe("null", schema.value()));
    }

    /** OpenAPI requires a read-only property only of a response. */
    List<String> requiredInRequests(Site schema) {
        return Schemas.required(schema.value()).stream()
                .filter(name -> {
                    List<Site> declarations = index.declarations(Schemas.whole(schema), name);
                    return declarations.stream().noneMatch(index::isReadOnly)
                            || declarations.stream().anyMatch(property -> RequiredInPatch.isMarked(property, index));
                })
                .toList();
    }

    /** In 3.0 and for code generators, "only null" is written with an {@code enum}, or by rejecting types with {@code not}. */
    public PossibleValues possibleValues(Site schema) {
        PossibleValues possible = index.possibleValues(schema);
        Set<String> types = new HashSet<>(Schemas.isOnlyNull(schema.value()) ? Set.of("null") : possible.types());
        for (JsonNode clause : NotClauses.clauses(schema.value())) {
            if (Nodes.keys(clause).stream()
                    .allMatch(key -> key.equals("type")
                            || (key.equals("items") && clause.get(key).isEmpty()))) {
                types.removeIf(type -> clause.isEmpty() || Schemas.types(clause).contains(type));
            }
        }
        return new PossibleValues(types, possible.listed());
    }

    /** Whether a schema has properties, and does not say which other types it is meant for. */
    boolean meansObject(Site schema) {
        List<Site> parts = index.objectParts(schema);
        return parts.stream().anyMatch(part -> Keywords.anyIn(part.value(), Keywords.FOR_PROPERTY_VALUES))
                && SchemaGraph.depthFirst(schema, index.edges(Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH)))
                        .stream()
                        .allMatch(part -> List.of("object").containsAll(Schemas.types(part.value()))
                                && !Keywords.anyIn(part.value(), Keywords.FOR_ITEMS));
    }

    public boolean allowsOnlyNull(Site schema) {
        JsonNode rejected = schema.value().path("not");
        return Schemas.isOnlyNull(schema.value())
                || (rejected.size() == (rejected.has("items") ? 2 : 1)
                        && Schemas.types(schema.value())
                                .equals(List.of(rejected.path("type").asText(), "null")))
                || possibleValues(schema).types().equals(Set.of("null"));
    }

    /** The properties of some schemas that list their values, with those values as a contract writes them. */
    public static Map<String, Set<String>> tagsIn(List<Site> parts, SchemaIndex index) {
        Map<String, PossibleValues> possible = new LinkedHashMap<>();
        for (Site part : parts) {
            for (Site property : part.child("properties").children()) {
                if (index.possibleValues(property).listed().isPresent()
                        && !index.possibleTypes(property).equals(Set.of("null"))) {
                    possible.merge(property.name(), index.possibleValues(property), PossibleValues::and);
                }
            }
        }
        Map<String, Set<String>> tags = new LinkedHashMap<>();
        possible.forEach((name, values) -> tags.put(
                name,
                values.listed().orElseThrow().stream()
                        .filter(value -> !value.isNull())
                        .map(Alternative::textOfTag)
                        .collect(Collectors.toCollection(LinkedHashSet::new))));
        return tags;
    }
}
