package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;
import org.openapiinterfaces.tree.Nodes;

/**
 * Turns the schemas of a document into {@link CompiledSchema}s, and reports what is wrong with them.
 *
 * <p>It first rewrites every schema in JSON Schema 2020-12, so that the same checks serve all versions of OpenAPI.
 */
final class SchemaCompiler {
    private static final Set<Edge> USED = Edge.allExcept(Edge.DEFINITION, Edge.DYNAMIC_REFERENCE, Edge.CONTENT);

    private final SchemaIndex index;
    private final Set<JsonNode> nullable = Nodes.identitySet();
    private final Set<JsonNode> seenByUnevaluated;
    private final IdentityHashMap<JsonNode, CompiledSchema> compiled = new IdentityHashMap<>();
    private final Map<String, EcmaPattern> patterns = new HashMap<>();

    /** It changes the document. */
    SchemaCompiler(Document document) {
        index = new SchemaIndex(document);
        new RootPointers(document, index.references()).rewriteAllAsPointers();
        Output.allSchemas(document).forEach(schema -> schema.node().remove(Keywords.IDENTIFIERS));
        index.refresh();
        List<Site> schemas = SchemaGraph.depthFirst(Output.allSchemas(document), index.edges(USED));
        schemas.removeIf(schema -> !schema.value().isObject());
        if (document.version() == OpenApiVersion.V3_0) {
            schemas.forEach(this::raiseFrom30);
            index.refresh();
        }
        schemas.removeIf(schema ->
                !schema.value().has("unevaluatedProperties") && !schema.value().has("unevaluatedItems"));
        Set<Edge> sameValue = EnumSet.of(Edge.ALTERNATIVE);
        sameValue.addAll(Edge.SAME_VALUE);
        seenByUnevaluated = SchemaGraph.reachedFrom(schemas, index.edges(sameValue));
    }

    private void raiseFrom30(Site schema) {
        ObjectNode node = schema.node();
        if (Schemas.saysNullable(node)) {
            nullable.add(node);
            node.path("allOf").forEach(nullable::add);
        }
        if (node.has("$ref")) {
            node.retain("$ref", "readOnly", "writeOnly", RequiredInPatch.KEY, ItemKeys.MARK);
        }
        SchemaEdits.raiseFrom30(node);
    }

    SchemaIndex index() {
        return index;
    }

    /** Compiles a schema and all that it leads to. */
    CompiledSchema compile(Site top) {
        List<Site> added = SchemaGraph.depthFirst(
                top, schema -> compiled.containsKey(schema.value()) ? List.of() : index.next(schema, USED));
        added.removeIf(schema -> compiled.containsKey(schema.value()));
        added.forEach(this::checkReferences);
        added.forEach(schema -> compiled.put(schema.value(), new CompiledSchema()));
        for (Site schema : added) {
            try {
                of(schema).define(checksOf(schema));
            } catch (IllegalArgumentException e) {
                added.forEach(each -> compiled.remove(each.value()));
                throw new IllegalArgumentException(
                        "The schema at `" + schema.pointer() + "` is invalid: " + e.getMessage(), e);
            }
        }
        return of(top);
    }

    private List<CompiledSchema.Check> checksOf(Site schema) {
        List<CompiledSchema.Check> checks = new ArrayList<>();
        if (Schemas.isFalse(schema.value())) {
            checks.add((value, findings, validation) -> findings.unexpected(null));
        } else if (schema.value().isObject()) {
            ValueChecks.add(schema, this, checks);
            ObjectChecks.add(schema, this, checks);
            ArrayChecks.add(schema, this, checks);
            CombiningChecks.add(schema, this, checks);
            under("unevaluatedProperties", schema)
                    .map(ObjectChecks::unevaluated)
                    .ifPresent(checks::add);
            under("unevaluatedItems", schema).map(ArrayChecks::unevaluated).ifPresent(checks::add);
        }
        return checks;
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

    /** For a schema that is being compiled, or has been. */
    CompiledSchema of(Site schema) {
        CompiledSchema known = compiled.get(schema.value());
        if (known == null) {
            throw new IllegalArgumentException("`" + schema.pointer() + "` is not a schema");
        }
        return known;
    }

    Optional<CompiledSchema> under(String keyword, Site schema) {
        return Optional.ofNullable(compiled.get(schema.value().path(keyword)));
    }

    EcmaPattern pattern(String text) {
        return patterns.computeIfAbsent(text, EcmaPattern::compile);
    }

    /** Whether a {@code nullable} of OpenAPI 3.0 lets null past a schema's reference and its branches. */
    boolean letsNullPast(Site schema) {
        return nullable.contains(schema.value());
    }

    /** Whether an {@code unevaluatedProperties} or {@code unevaluatedItems} needs to know what a schema has evaluated. */
    boolean isSeenByUnevaluated(Site schema) {
        return seenByUnevaluated.contains(schema.value());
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
    PossibleValues possibleValues(Site schema) {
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

    boolean allowsOnlyNull(Site schema) {
        JsonNode rejected = schema.value().path("not");
        return Schemas.isOnlyNull(schema.value())
                || (rejected.size() == (rejected.has("items") ? 2 : 1)
                        && Schemas.types(schema.value())
                                .equals(List.of(rejected.path("type").asText(), "null")))
                || possibleValues(schema).types().equals(Set.of("null"));
    }

    /** The properties of some schemas that list their values. */
    Map<String, PossibleValues> tagsIn(List<Site> parts) {
        Map<String, PossibleValues> tags = new LinkedHashMap<>();
        for (Site part : parts) {
            for (Site property : part.child("properties").children()) {
                PossibleValues possible = index.possibleValues(property);
                if (possible.listed().isPresent() && !allowsOnlyNull(property)) {
                    tags.merge(property.name(), possible, PossibleValues::and);
                }
            }
        }
        return tags;
    }
}
