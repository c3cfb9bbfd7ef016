package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Turns the schemas of a document into {@link CompiledSchema}s, and reports what is wrong with them.
 *
 * <p>It first rewrites every schema in JSON Schema 2020-12, so that one validator serves all versions of OpenAPI.
 */
final class SchemaCompiler {
    private static final Set<String> DECLARING_SOMETIMES = Keywords.where(
            each -> Keywords.CONDITIONAL.contains(each.name()) && !Keywords.ALTERNATIVES.contains(each.name()));

    private static final List<String> REQUEST_SUFFIXES = List.of("Post", "Put", "MergePatch", "Input");

    private final SchemaIndex index;
    private final Set<JsonNode> nullable = Nodes.identitySet();
    private final Map<JsonNode, CompiledSchema> compiled = Collections.synchronizedMap(new IdentityHashMap<>());
    private final SchemaRegistry registry = ValidatorSetup.registry(this::compiled);

    SchemaCompiler(Document document) {
        index = new SchemaIndex(document);
        new RootPointers(document, index.references()).rewriteAllAsPointers();
        Output.allSchemas(document)
                .forEach(schema -> schema.node().remove(Keywords.IDENTIFIERS).remove("$schema"));
        index.refresh();
        List<Site> schemas = SchemaGraph.depthFirst(Output.allSchemas(document), this::next).stream()
                .filter(schema -> schema.value().isObject())
                .toList();
        if (document.version() == OpenApiVersion.V3_0) {
            schemas.forEach(this::raiseFrom30);
            index.refresh();
        }
        schemas.stream().filter(schema -> schema.value().has("required")).forEach(this::makeReadOnlyOptional);
        index.refresh();
    }

    private void raiseFrom30(Site schema) {
        ObjectNode node = schema.node();
        if (Schemas.saysNullable(node)) {
            nullable.add(node);
            schema.child("allOf").value().forEach(nullable::add);
        }
        if (node.has("$ref")) {
            node.retain("$ref", "readOnly", "writeOnly");
        }
        SchemaEdits.raiseFrom30(node);
    }

    /** Only requests are validated, and OpenAPI requires a read-only property only of a response. */
    private void makeReadOnlyOptional(Site schema) {
        Site whole = Schemas.whole(schema);
        Nodes.removeItems(schema.value().get("required"), name -> {
            List<Site> declarations = index.declarations(whole, name.asText());
            return declarations.stream().anyMatch(index::isReadOnly)
                    && declarations.stream().noneMatch(property -> RequiredInPatch.isMarked(property, index));
        });
    }

    private List<Site> next(Site schema) {
        return index.next(schema, Edge.allExcept(Edge.DEFINITION, Edge.DYNAMIC_REFERENCE));
    }

    /** Compiles a schema and all that it leads to. */
    CompiledSchema compile(Site top) {
        List<Site> added =
                SchemaGraph.depthFirst(top, schema -> compiled.containsKey(schema.value()) ? List.of() : next(schema));
        added.removeIf(schema -> compiled.containsKey(schema.value()));
        added.forEach(this::checkReferences);
        // Inner schemas go first, so that an error names the place where it is.
        Collections.reverse(added);
        try {
            added.forEach(schema -> reportingAt(
                    schema,
                    () -> compiled.put(
                            schema.value(),
                            new CompiledSchema(
                                    schema.value(), registry.getSchema(SchemaLocation.DOCUMENT, schema.value())))));
            added.forEach(schema -> reportingAt(schema, () -> fillIn(of(schema), schema)));
        } catch (IllegalArgumentException invalid) {
            added.forEach(schema -> compiled.remove(schema.value()));
            throw invalid;
        }
        return of(top);
    }

    private static void reportingAt(Site schema, Runnable work) {
        try {
            work.run();
        } catch (SchemaException | IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "The schema at `" + schema.pointer() + "` is invalid: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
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

    private CompiledSchema compiled(JsonNode schema) {
        return Objects.requireNonNull(compiled.get(schema));
    }

    private CompiledSchema of(Site schema) {
        return compiled(schema.value());
    }

    private Optional<CompiledSchema> under(String keyword, Site schema) {
        return Optional.ofNullable(compiled.get(schema.value().path(keyword)));
    }

    private void fillIn(CompiledSchema result, Site schema) {
        result.parts = SchemaGraph.depthFirst(schema, part -> {
                    List<Site> next = index.directParts(part);
                    next.addAll(Schemas.under(DECLARING_SOMETIMES, part));
                    return next;
                })
                .stream()
                .map(this::of)
                .toList();
        Set<CompiledSchema> always = index.parts(schema).stream().map(this::of).collect(Collectors.toSet());
        result.conditionalParts = result.parts.stream()
                .filter(part -> part != result && !always.contains(part))
                .toList();
        result.target = index.target(schema).map(this::of);
        result.isReadOnly = index.isReadOnly(schema);
        result.isWriteOnly = index.isWriteOnly(schema);
        result.isNullable = nullable.contains(schema.value());
        result.possible = possibleValues(schema);
        if (schema.value().isObject()) {
            fillInProperties(result, schema);
            schema.child("prefixItems").children().forEach(item -> result.prefixItems.add(of(item)));
            result.otherItems = under("items", schema).or(() -> under("unevaluatedItems", schema));
            result.contains = under("contains", schema);
            fillInRequests(result, schema);
            fillInAlternatives(result, schema);
        }
        result.validator.initializeValidators();
    }

    /** In 3.0 and for code generators, "only null" is written with an {@code enum}, or by rejecting types with {@code not}. */
    private PossibleValues possibleValues(Site schema) {
        PossibleValues possible = index.possibleValues(schema);
        Set<String> types = new HashSet<>(Schemas.isOnlyNull(schema.value()) ? Set.of("null") : possible.types());
        for (JsonNode clause : NotClauses.clauses(schema.value())) {
            if (Nodes.keys(clause).stream()
                    .allMatch(key -> key.equals("type")
                            || (key.equals("items") && clause.get(key).isEmpty()))) {
                Schemas.types(clause).forEach(types::remove);
            }
        }

        return new PossibleValues(types, possible.listed());
    }

    private void fillInProperties(CompiledSchema result, Site schema) {
        for (Site property : schema.child("properties").children()) {
            if (!possibleValues(property).types().isEmpty()
                    && !property.value().path("not").equals(Nodes.object(schema.value()))) {
                result.properties.put(property.name(), of(property));
            } else {
                result.rejectedKeys.add(property.name());
            }
        }
        schema.child("patternProperties")
                .children()
                .forEach(value -> result.patternProperties.put(ValidatorSetup.pattern(value.name()), of(value)));
        Site others = schema.child(
                schema.value().has("additionalProperties") ? "additionalProperties" : "unevaluatedProperties");
        if (describesValues(others)) {
            result.otherProperties = Optional.of(of(others));
        }
        result.propertyNames = under("propertyNames", schema);
        result.isClosed = Schemas.closingKeyword(schema.value()).isPresent();
        result.rejectedKeys.addAll(NotClauses.rejectedKeys(schema.value()));
    }

    /** No request leads to a schema below a read-only member, so its write-only members can be found only by these names. */
    private void fillInRequests(CompiledSchema result, Site schema) {
        for (String suffix : Components.isComponent(schema) ? REQUEST_SUFFIXES : List.<String>of()) {
            Site request = index.document().components("schemas").child(schema.name() + suffix);
            result.namesInRequests.addAll(index.propertyNames(request));
            result.isMapInRequests |= describesValues(request.child("additionalProperties"));
        }
    }

    private boolean describesValues(Site others) {
        return others.value().isObject() && !possibleValues(others).types().equals(Set.of("null"));
    }

    private void fillInAlternatives(CompiledSchema result, Site schema) {
        Map<String, Site> alternatives = index.discriminators().byValue(schema);
        for (String keyword : Keywords.ALTERNATIVES) {
            List<Site> branches = schema.child(keyword).children();
            IdentityHashMap<JsonNode, CompiledSchema> byTarget = new IdentityHashMap<>();
            for (Site branch : branches) {
                index.target(branch).ifPresent(target -> byTarget.put(target.value(), of(branch)));
                fillInTags(of(branch), branch);
            }
            Map<String, CompiledSchema> byTag = new LinkedHashMap<>();
            alternatives.forEach((tag, alternative) -> {
                // A name that the branch itself rules out is only an implicit mapping that nobody meant.
                CompiledSchema branch = byTarget.get(alternative.value());
                if (branch != null
                        && (schema.value().at("/discriminator/mapping").has(tag)
                                || branch.mayAccept(Nodes.object(schema.value())
                                        .put(
                                                Schemas.discriminatorOf(schema.value())
                                                        .orElseThrow(),
                                                tag)))) {
                    byTag.put(tag, branch);
                }
            });
            if (schema.value().has(keyword)) {
                result.unions.put(
                        keyword,
                        new CompiledSchema.Union(
                                keyword.equals("oneOf"),
                                branches.stream().map(this::of).toList(),
                                Schemas.discriminatorOf(schema.value()),
                                byTag,
                                index.discriminators().fallback(schema).map(target -> byTarget.get(target.value()))));
            }
        }
        if (result.unions.isEmpty()) {
            alternatives.forEach((tag, subtype) -> result.subtypes.put(tag, of(subtype)));
        }
    }

    private void fillInTags(CompiledSchema result, Site branch) {
        result.possible = possibleValues(branch);
        for (Site part : index.parts(branch)) {
            for (Site property : part.child("properties").children()) {
                PossibleValues possible = index.possibleValues(property);
                if (possible.listed().isPresent() && !possible.types().equals(Set.of("null"))) {
                    result.tags.merge(property.name(), possible, PossibleValues::and);
                }
            }
        }
    }
}
