package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Reads the keywords of one schema object. It follows no reference; {@code SchemaIndex} answers those questions. */
public final class Schemas {

    /** The names that {@code type} can have. */
    public static final List<String> TYPES =
            List.of("string", "object", "integer", "array", "boolean", "number", "null");

    static final List<String> FLAGS = List.of("readOnly", "writeOnly");
    private static final Set<String> MEANT_AS_TRUE = Set.of("yes", "on", "true");

    /** Every pass asks for types, and most schemas have one. */
    private static final Map<String, List<String>> AS_ONLY_TYPE =
            TYPES.stream().collect(Collectors.toMap(type -> type, List::of));

    private Schemas() {}

    /** The branches of {@code oneOf} and {@code anyOf}. */
    public static List<Site> branches(Site schema) {
        List<Site> branches = new ArrayList<>();
        for (String keyword : Keywords.ALTERNATIVES) {
            if (schema.value().has(keyword)) {
                branches.addAll(schema.child(keyword).children());
            }
        }
        return branches;
    }

    /** The property that a schema's own {@code discriminator} names. */
    public static Optional<String> discriminatorOf(JsonNode schema) {
        return Optional.ofNullable(
                schema.path("discriminator").path("propertyName").textValue());
    }

    /** The schema for the item at an index. Its value is a missing node if there is none. */
    public static Site schemaForItem(int index, Site schema) {
        // Older drafts write `prefixItems` and `items` as `items` and `additionalItems`.
        boolean isOldTuple = schema.value().path("items").isArray();
        Site tuple = schema.child(isOldTuple ? "items" : "prefixItems");
        return tuple.value().has(index)
                ? tuple.child(Integer.toString(index))
                : schema.child(isOldTuple ? "additionalItems" : "items");
    }

    /** Whether a schema has {@code nullable: true}. {@code SchemaIndex} knows whether that has any effect. */
    public static boolean saysNullable(JsonNode schema) {
        return schema.path("nullable").booleanValue();
    }

    /** The schema that this one is an {@code allOf} branch of, at any depth, or else this one. */
    public static Site whole(Site schema) {
        return schema.owner()
                .filter(owner -> schema.keyword().equals("allOf") && owner.is(Kind.SCHEMA))
                .map(Schemas::whole)
                .orElse(schema);
    }

    /** The schemas that a schema holds under some keywords. */
    public static List<Site> under(Set<String> keywords, Site schema) {
        if (!Keywords.anyIn(schema.value(), keywords)) {
            return new ArrayList<>(0);
        }
        List<Site> inner = schema.owned(Kind.SCHEMA);
        inner.removeIf(child -> !keywords.contains(child.keyword()));
        return inner;
    }

    /** The names in a schema's own {@code required}. */
    public static List<String> required(JsonNode schema) {
        return Nodes.textsIn(schema.path("required"));
    }

    /** The types that a schema's {@code type} lists. An unquoted null in a list is the type null. There are none if it has no such key, or an unknown name. */
    public static List<String> types(JsonNode schema) {
        JsonNode type = schema.path("type");
        if (type.isTextual()) {
            return AS_ONLY_TYPE.getOrDefault(type.textValue(), List.of());
        }
        if (!type.isArray()) {
            return List.of();
        }
        List<String> names = new ArrayList<>(type.size());
        for (int i = 0; i < type.size(); i++) {
            String name = type.get(i).asText();
            if (!AS_ONLY_TYPE.containsKey(name)) {
                return List.of();
            }
            names.add(name);
        }
        return names;
    }

    /** Whether a schema has a rule about the type. */
    public static boolean hasType(JsonNode schema) {
        return !types(schema).isEmpty();
    }

    /** Whether a schema has {@code readOnly} or {@code writeOnly}. A text such as {@code yes} counts, since that is the safe side. */
    public static boolean hasFlag(String flag, JsonNode schema) {
        JsonNode value = schema.path(flag);
        return value.isTextual()
                ? MEANT_AS_TRUE.contains(value.textValue().toLowerCase(Locale.ROOT))
                : value.booleanValue();
    }

    /** Whether a schema has a flag or a {@code type} that is not valid, and that is read as its author probably meant it. */
    public static boolean isReadLeniently(JsonNode schema) {
        JsonNode type = schema.path("type");
        return isFlagAsText("readOnly", schema)
                || isFlagAsText("writeOnly", schema)
                || (!type.isMissingNode() && !hasType(schema))
                || (type.isArray() && type.valueStream().anyMatch(JsonNode::isNull));
    }

    private static boolean isFlagAsText(String flag, JsonNode schema) {
        return schema.path(flag).isTextual() && hasFlag(flag, schema);
    }

    /** The values that a schema's {@code const} or {@code enum} allows; none if it has neither. */
    public static List<JsonNode> values(JsonNode schema) {
        if (schema.has("const")) {
            return List.of(schema.get("const"));
        }
        return schema.get("enum") instanceof ArrayNode values
                ? values.valueStream().toList()
                : List.of();
    }

    /** The narrowest {@code type} that a value has. */
    public static String typeOf(JsonNode value) {
        return value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    }

    /** Whether a schema's {@code type}, if it has one, allows a value. */
    public static boolean fitsType(JsonNode value, JsonNode schema) {
        return mayBe(typeOf(value), schema)
                || (value.isNumber()
                        && (mayBe("number", schema) || (value.doubleValue() % 1 == 0 && mayBe("integer", schema))));
    }

    public static boolean mayBe(String type, JsonNode schema) {
        List<String> types = types(schema);
        return types.isEmpty() || types.contains(type);
    }

    /** Whether a schema's {@code type} allows null and nothing else. */
    public static boolean isOnlyNull(JsonNode schema) {
        List<String> types = types(schema);
        JsonNode listed = schema.path("enum");
        return (types.size() == 1 && types.get(0).equals("null"))
                || (schema.has("const")
                        ? schema.get("const").isNull()
                        : listed.size() == 1 && listed.path(0).isNull());
    }

    /** The keyword by which a schema rejects every key that it does not declare, if it does. */
    public static Optional<String> closingKeyword(JsonNode schema) {
        for (String keyword : List.of("additionalProperties", "unevaluatedProperties")) {
            if (isFalse(schema.path(keyword))) {
                return Optional.of(keyword);
            }
        }
        return Optional.empty();
    }

    public static boolean isFalse(JsonNode schema) {
        return schema.isBoolean() && !schema.booleanValue();
    }

    /** Whether a schema describes something inside an array, below the top of its tree. */
    public static boolean isInsideArray(Site schema) {
        return (schema.kind() == Kind.SCHEMA && Keywords.FOR_ITEMS.contains(schema.keyword()))
                || schema.owner().filter(Schemas::isInsideArray).isPresent();
    }

    /** Compares two numbers exactly, and gives -1, 0 or 1. */
    public static int compare(JsonNode a, JsonNode b) {
        boolean areFinite = Double.isFinite(a.doubleValue()) && Double.isFinite(b.doubleValue());
        return Integer.signum(
                areFinite
                        ? a.decimalValue().compareTo(b.decimalValue())
                        : Double.compare(a.doubleValue(), b.doubleValue()));
    }

    /** The place in {@code owner} that has the keyword, and the name or index, that {@code child} has in its own schema. */
    public static Site samePlaceAs(Site child, Site owner) {
        Site underKeyword = owner.child(child.keyword());
        return child.parent().filter(Site::isCollection).isPresent() ? underKeyword.child(child.name()) : underKeyword;
    }

    /** The branches of {@code oneOf} and {@code anyOf}, except those that allow only null. */
    public static List<Site> nonNullBranches(Site schema) {
        List<Site> branches = branches(schema);
        branches.removeIf(branch -> isOnlyNull(branch.value()));
        return branches;
    }

    /** How many items have a schema for their own position. */
    public static int tupleSize(JsonNode schema) {
        return schema.path(schema.path("items").isArray() ? "items" : "prefixItems")
                .size();
    }
}
