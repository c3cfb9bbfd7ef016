package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.validator.Formats;
import org.openapiinterfaces.server.internal.validator.SchemaReader;
import org.openapiinterfaces.tree.Nodes;

/**
 * Writes the schemas of a document as plain JSON Schema 2020-12, with only the keywords that decide whether a request is valid.
 *
 * <pre>
 * {type: string, nullable: true, description: A name.}   becomes   {type: [string, "null"]}
 * </pre>
 *
 * <p>A base that lists its subtypes leads back to itself through them, and a validator would never finish. So a schema inside such a loop is
 * written once more for each base that it is reached from, and that copy refers to the base without its alternatives.
 */
final class SchemaWriter {
    private static final int MOST_SCHEMAS = 500_000;
    private static final Set<Edge> SAME_VALUE =
            Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH, Edge.CONSEQUENCE, Edge.TEST, Edge.ALTERNATIVE);
    private static final Set<Edge> WITHOUT_UNIONS = Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.CONSEQUENCE, Edge.TEST);

    /** The counts and the bounds of numbers. */
    private static final Set<String> LIMITS =
            Keywords.where(each -> each.holds() == Keyword.Holds.COUNT || each.subject() == Keyword.Subject.NUMBER);

    /** {@code open} are the schemas that have led here for the same value, and that this one leads back to. */
    private record Version(Identity schema, Set<Identity> open) {}

    private final DocumentSchemas document;
    private final SchemaIndex index;
    private final Names names;
    private final Map<Version, String> nameByVersion = new HashMap<>();
    private final Map<JsonNode, String> nameByContent = new HashMap<>();
    private final IdentityHashMap<JsonNode, Set<JsonNode>> reached = new IdentityHashMap<>();
    private final ObjectNode written = JsonNodeFactory.instance.objectNode();

    SchemaWriter(DocumentSchemas document) {
        this.document = document;
        this.index = document.index();
        this.names = new Names(index.document().components("schemas").value()::has);
    }

    /** All the schemas that have been given a name. */
    ObjectNode written() {
        return written;
    }

    /** The name for all of some schemas or, with {@code anyOf}, for one of them. {@code hint} is used unless it is a component. */
    String nameOf(String keyword, List<Site> schemas, String hint) {
        if (schemas.size() == 1) {
            return nameOf(schemas.get(0), Set.of(), hint);
        }
        ObjectNode combined = written.objectNode();
        schemas.forEach(schema -> combined.withArray(keyword).add(reference(nameOf(schema, Set.of(), hint))));
        return nameOfNew(combined, schemas.isEmpty() ? "anything" : hint);
    }

    /** The name for all of some schemas, unless they say no more than the JSON type of a value. */
    Optional<String> nameIfMoreThanType(List<Site> schemas, String hint) {
        List<JsonNode> saying = schemas.stream()
                .map(schema -> write(schema, Set.of()))
                .filter(schema -> schema.size()
                        > (schema.has("type") && !Schemas.types(schema).contains("integer") ? 1 : 0))
                .toList();
        return saying.isEmpty()
                ? Optional.empty()
                : Optional.of(nameOfNew(
                        saying.size() == 1
                                ? saying.get(0)
                                : written.objectNode()
                                        .set("allOf", written.arrayNode().addAll(saying)),
                        hint));
    }

    private String nameOfNew(JsonNode schema, String hint) {
        return nameByContent.computeIfAbsent(schema, unused -> {
            String name = names.take(hint);
            written.set(name, schema);
            return name;
        });
    }

    private String nameOf(Site given, Set<Identity> around, String hint) {
        boolean isBare = !Components.isComponent(given)
                && !document.letsNullPast(given)
                && Nodes.keys(given.value()).stream().allMatch(key -> key.equals("$ref") || Keywords.isAnnotation(key));
        Site schema = isBare ? index.target(given).orElse(given) : given;
        Set<Identity> open = around.stream()
                .filter(outer ->
                        outer.equals(Identity.of(schema)) || reachedFrom(schema).contains(outer.node()))
                .collect(Collectors.toSet());
        Version version = new Version(Identity.of(schema), open);
        String name = nameByVersion.get(version);
        if (name == null) {
            if (nameByVersion.size() > MOST_SCHEMAS) {
                throw new IllegalArgumentException(
                        "The schemas of this resource lead back to each other in too many ways.");
            }
            boolean keepsName = Components.isComponent(schema)
                    && schema.keyword().equals("schemas")
                    && Components.isAllowedName(schema.name());
            name = keepsName && open.isEmpty()
                    ? schema.name()
                    : names.take(Components.isComponent(schema) ? schema.name() : hint);
            nameByVersion.put(version, name);
            written.putNull(name);
            written.set(name, write(schema, open));
        }
        return name;
    }

    private Set<JsonNode> reachedFrom(Site schema) {
        return reached.computeIfAbsent(
                schema.value(),
                unused -> SchemaGraph.reachedFrom(index.next(schema, SAME_VALUE), index.edges(SAME_VALUE)));
    }

    private ObjectNode reference(String name) {
        return written.objectNode().put("$ref", SchemaReader.PREFIX + name);
    }

    private ObjectNode referenceTo(Site schema, Set<Identity> open) {
        String component = Components.enclosing(schema).map(Site::name).orElse("Body");
        return reference(nameOf(schema, open, component + "." + Components.nameOf(schema)));
    }

    private JsonNode write(Site schema, Set<Identity> around) {
        JsonNode source = schema.value();
        boolean isUnion = source.has("discriminator") || Keywords.anyIn(source, Keywords.ALTERNATIVES);
        boolean isAgain = around.contains(Identity.of(schema));
        if (!source.isObject() || (isAgain && (!isUnion || loopsWithoutUnion(schema)))) {
            return BooleanNode.valueOf(!Schemas.isFalse(source));
        }
        ObjectNode out = written.objectNode();
        if (document.allowsOnlyNull(schema) && document.acceptsNull(schema)) {
            return out.put("type", "null");
        }
        Set<Identity> open = new HashSet<>(around);
        if (isUnion ? reachedFrom(schema).contains(source) : loopsWithoutUnion(schema)) {
            open.add(Identity.of(schema));
        }
        copyValueRules(schema, out);
        writeInner(schema, out, !isAgain);
        writeBeside(schema, open, out, !isAgain);
        return out;
    }

    private boolean loopsWithoutUnion(Site schema) {
        return (schema.value().has("$ref") || Keywords.anyIn(schema.value(), Keywords.FOR_SAME_VALUE))
                && reachedFrom(schema).contains(schema.value())
                && SchemaGraph.reachedFrom(index.next(schema, WITHOUT_UNIONS), index.edges(WITHOUT_UNIONS))
                        .contains(schema.value());
    }

    /** The keywords that hold no schema. One whose value has the wrong type says nothing, and is left out. */
    private void copyValueRules(Site schema, ObjectNode out) {
        JsonNode source = schema.value();
        List<String> types = Schemas.types(source).stream().distinct().toList();
        if (!types.isEmpty()) {
            out.set("type", types.size() == 1 ? TextNode.valueOf(types.get(0)) : Nodes.textArray(types, source));
        }
        source.forEachEntry((keyword, value) -> {
            boolean counts = switch (keyword) {
                case "const" -> true;
                case "enum" -> value.isArray();
                case "pattern" -> value.isTextual();
                case "format" -> Formats.named(value.asText()).isPresent();
                case "uniqueItems" -> value.booleanValue();
                case "multipleOf" -> isNumber(value) && value.decimalValue().signum() > 0;
                case "minContains", "maxContains" -> isNumber(value) && has(schema, "contains");
                default -> LIMITS.contains(keyword) && isNumber(value);
            };
            if (counts) {
                out.set(keyword, value);
            }
        });
        List<String> required = document.requiredInRequests(schema);
        if (!required.isEmpty()) {
            out.set("required", Nodes.textArray(new LinkedHashSet<>(required), source));
        }
    }

    private static boolean isNumber(JsonNode value) {
        return value instanceof NumericNode number && !number.isNaN();
    }

    private static boolean has(Site schema, String keyword) {
        JsonNode value = schema.value().path(keyword);
        return (value.isContainerNode() || value.isBoolean()) && !MovedKeywords.isRestored(keyword, schema.value());
    }

    private static boolean hasOne(Site schema, String keyword) {
        return has(schema, keyword) && !schema.value().get(keyword).isArray();
    }

    /** The keywords whose schemas describe a member, a name or an item. */
    private void writeInner(Site schema, ObjectNode out, boolean seesAlternatives) {
        for (String keyword : List.of("properties", "patternProperties")) {
            for (Site inner : has(schema, keyword) ? schema.child(keyword).children() : List.<Site>of()) {
                Nodes.objectAt(out, keyword).set(inner.name(), write(inner, Set.of()));
            }
        }
        for (String keyword : List.of(
                "additionalProperties", "propertyNames", "contains", "unevaluatedProperties", "unevaluatedItems")) {
            if (hasOne(schema, keyword) && (seesAlternatives || !keyword.startsWith("unevaluated"))) {
                out.set(keyword, write(schema.child(keyword), Set.of()));
            }
        }
        int tuple = MovedKeywords.isRestored("prefixItems", schema.value())
                        && schema.value().has("prefixItems")
                ? 0
                : Schemas.tupleSize(schema.value());
        IntStream.range(0, tuple)
                .forEach(i -> out.withArray("prefixItems").add(write(Schemas.schemaForItem(i, schema), Set.of())));
        Site rest = Schemas.schemaForItem(Schemas.tupleSize(schema.value()), schema);
        if (hasOne(schema, rest.name())) {
            out.set("items", write(rest, Set.of()));
        }
    }

    /** The keywords whose schemas describe the same value. */
    private void writeBeside(Site schema, Set<Identity> open, ObjectNode out, boolean withAlternatives) {
        ObjectNode notForNull = document.letsNullPast(schema) ? written.objectNode() : out;
        index.target(schema).ifPresent(target -> notForNull.setAll(referenceTo(target, open)));
        Dispatch dispatch = new Dispatch(schema, document, each -> referenceTo(each, open));
        for (String keyword : Keywords.ALTERNATIVES) {
            if (withAlternatives && schema.value().path(keyword).isArray()) {
                ArrayNode branches = written.arrayNode();
                schema.child(keyword)
                        .children()
                        .forEach(branch -> branches.add(
                                needsName(branch, schema) ? referenceTo(branch, open) : write(branch, open)));
                dispatch.addUnion(keyword, branches, notForNull);
            }
        }
        if (notForNull != out && !notForNull.isEmpty()) {
            out.putArray("anyOf").add(notForNull).addObject().put("type", "null");
        }
        schema.child("allOf").children().forEach(part -> out.withArray("allOf").add(write(part, open)));
        if (withAlternatives && Schemas.branches(schema).isEmpty()) {
            dispatch.addSubtypes(out);
        }
        for (String keyword : hasOne(schema, "if") ? List.of("if", "then", "else", "not") : List.of("not")) {
            if (hasOne(schema, keyword)) {
                out.set(keyword, write(schema.child(keyword), open));
            }
        }
        for (String keyword : List.of("dependentRequired", "dependentSchemas", "dependencies")) {
            for (String trigger :
                    has(schema, keyword) ? Nodes.keys(schema.value().get(keyword)) : List.<String>of()) {
                Site rule = schema.child(keyword).child(trigger);
                boolean isList = rule.value().isArray();
                Nodes.objectAt(out, isList ? "dependentRequired" : "dependentSchemas")
                        .set(
                                trigger,
                                isList
                                        ? Nodes.textArray(Nodes.textsIn(rule.value()), rule.value())
                                        : write(rule, open));
            }
        }
    }

    /** An alternative of a contract names its branch, and the library has to find that very schema in the union. */
    private boolean needsName(Site branch, Site union) {
        Set<String> types = document.possibleValues(branch).types();
        return Schemas.nonNullBranches(union).size() > 1 && (types.contains("object") || types.contains("array"));
    }
}
