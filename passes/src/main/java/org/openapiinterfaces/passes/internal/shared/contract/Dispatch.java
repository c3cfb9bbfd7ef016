package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.json.JsonTypes;

/**
 * Writes the discriminator of one schema as conditions, which any validator reads alike. Each alternative gets an entry under {@code allOf}:
 *
 * <pre>
 * if: {type: object, required: [kind], properties: {kind: {enum: [card]}}}
 * then: {$ref: "#/schemas/Card"}
 * </pre>
 */
final class Dispatch {
    private final Site schema;
    private final DocumentSchemas document;
    private final SchemaIndex index;
    private final Function<Site, JsonNode> referenceTo;
    private final String name;

    Dispatch(Site schema, DocumentSchemas document, Function<Site, JsonNode> referenceTo) {
        this.schema = schema;
        this.document = document;
        this.index = document.index();
        this.referenceTo = referenceTo;
        this.name = Schemas.discriminatorOf(schema.value()).orElse("");
    }

    /** Adds a {@code oneOf} or {@code anyOf}. A value that its discriminator does not know is tried against every branch. */
    void addUnion(String keyword, ArrayNode branches, ObjectNode out) {
        List<Site> written = schema.child(keyword).children();
        Function<Site, Optional<Site>> branchFor = alternative -> written.stream()
                .filter(branch -> index.target(branch)
                        .filter(target -> target.value() == alternative.value())
                        .isPresent())
                .findFirst();
        Map<String, Site> byValue = new LinkedHashMap<>();
        index.discriminators()
                .byValue(schema)
                .forEach((value, alternative) -> branchFor
                        .apply(alternative)
                        // A name that the branch itself rules out is only an implicit mapping that nobody meant.
                        .filter(branch ->
                                schema.value().at("/discriminator/mapping").has(value)
                                        || listedIn(branch)
                                                .map(listed -> listed.contains(value))
                                                .orElse(true))
                        .ifPresent(branch -> byValue.put(value, branch)));
        Optional<JsonNode> fallback =
                index.discriminators().fallback(schema).flatMap(branchFor).map(referenceTo);
        if (byValue.isEmpty() && fallback.isEmpty()) {
            out.set(keyword, branches);
            return;
        }
        ObjectNode known = addConditions(byValue, out);
        if (fallback.isEmpty() && written.stream().allMatch(branch -> needsKnownValue(branch, byValue.keySet()))) {
            out.withArray("allOf").insert(0, known);
            return;
        }
        ObjectNode union = out.objectNode().set(keyword, branches);
        ObjectNode otherwise = out.objectNode();
        if (fallback.isPresent()) {
            otherwise.<ObjectNode>set("if", anyObject()).set("then", fallback.get());
        } else if (byValue.size()
                >= written.stream()
                        .filter(branch -> index.possibleTypes(branch).contains("object"))
                        .count()) {
            // An object that fits no branch is told about its discriminator, and not about the closest branch.
            otherwise.<ObjectNode>set("if", anyObject().set("not", union)).set("then", known);
        }
        out.withArray("allOf")
                .addObject()
                .<ObjectNode>set("if", known)
                .set("else", otherwise.isEmpty() ? union : otherwise.set("else", union));
    }

    /** Whether a branch accepts only objects that have one of the known values. */
    private boolean needsKnownValue(Site branch, Set<String> known) {
        return index.possibleTypes(branch).equals(Set.of("object"))
                && !document.acceptsNull(branch)
                && index.parts(branch).stream()
                        .anyMatch(part -> document.requiredInRequests(part).contains(name))
                && listedIn(branch).filter(known::containsAll).isPresent();
    }

    /** A base that has a discriminator also validates a value against the subtype that it names. */
    void addSubtypes(ObjectNode out) {
        Map<String, Site> byValue = new LinkedHashMap<>(index.discriminators().byValue(schema));
        // A subtype whose name is not the value that it lists is selected by that value, unless another lists it too.
        Map<String, List<Site>> byListedValue = new LinkedHashMap<>();
        byValue.forEach((value, subtype) -> listedIn(subtype)
                .filter(listed -> !listed.contains(value))
                .ifPresent(listed -> listed.forEach(each -> byListedValue
                        .computeIfAbsent(each, unused -> new ArrayList<>())
                        .add(subtype))));
        byListedValue.forEach((value, subtypes) -> {
            if (SchemaGraph.distinct(subtypes).size() == 1) {
                byValue.putIfAbsent(value, subtypes.get(0));
            }
        });
        ObjectNode known = addConditions(byValue, out);
        index.discriminators()
                .fallback(schema)
                .map(referenceTo)
                .ifPresent(fallback -> out.withArray("allOf")
                        .addObject()
                        .<ObjectNode>set("if", anyObject().set("not", known))
                        .set("then", fallback));
    }

    /** Returns the schema of an object that has any of the values. */
    private ObjectNode addConditions(Map<String, Site> byValue, ObjectNode out) {
        Map<JsonNode, List<JsonNode>> valuesByTarget = new LinkedHashMap<>();
        byValue.forEach((value, alternative) -> valuesByTarget
                .computeIfAbsent(referenceTo.apply(alternative), unused -> new ArrayList<>())
                .addAll(spellings(value, alternative)));
        valuesByTarget.forEach((target, values) -> out.withArray("allOf")
                .addObject()
                .<ObjectNode>set("if", objectWith(values))
                .set("then", target));
        return objectWith(valuesByTarget.values().stream().flatMap(List::stream).toList());
    }

    /** The key of a mapping is always a text, also where the discriminator is a number or a boolean. */
    private List<JsonNode> spellings(String value, Site alternative) {
        JsonNode literal = value.matches("true|false")
                ? BooleanNode.valueOf(Boolean.parseBoolean(value))
                : value.matches("-?(0|[1-9][0-9]*)([.][0-9]+)?")
                        ? DecimalNode.valueOf(new BigDecimal(value))
                        : TextNode.valueOf(value);
        Set<String> types = new CombinedSchema(index, List.of(alternative, schema))
                .property(name)
                .possibleValues()
                .types();
        List<JsonNode> allowed = Stream.of(TextNode.valueOf(value), literal)
                .distinct()
                .filter(each -> types.contains(JsonTypes.nameOf(each.getNodeType())))
                .toList();
        return allowed.isEmpty() ? List.of(TextNode.valueOf(value)) : allowed;
    }

    private Optional<Set<String>> listedIn(Site alternative) {
        return Optional.ofNullable(
                DocumentSchemas.tagsIn(index.parts(alternative), index).get(name));
    }

    private static ObjectNode anyObject() {
        return JsonNodeFactory.instance.objectNode().put("type", "object");
    }

    private ObjectNode objectWith(List<JsonNode> values) {
        ObjectNode object = anyObject();
        object.putArray("required").add(name);
        object.putObject("properties").putObject(name).putArray("enum").addAll(values);
        return object;
    }
}
