package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Small facts about JSON Schema. */
public final class Schemas {
    /** The keywords whose schemas judge the items of an array. */
    public static final Set<String> ARRAY_KEYWORDS =
            Set.of("items", "prefixItems", "contains", "additionalItems", "unevaluatedItems");

    /** The keywords whose schemas judge the values of an object. */
    public static final Set<String> VALUE_KEYWORDS =
            Set.of("properties", "patternProperties", "additionalProperties", "unevaluatedProperties");

    public static final List<String> CHOICES = List.of("oneOf", "anyOf");

    /** The keywords that hold schemas only for others to refer to. */
    public static final List<String> DEFINITIONS = List.of("$defs", "definitions");

    private static final Set<String> ANNOTATIONS = Set.of(
            "title",
            "description",
            "default",
            "deprecated",
            "readOnly",
            "writeOnly",
            "example",
            "examples",
            "externalDocs",
            "xml",
            "$comment");

    private Schemas() {}

    /** Whether a keyword that 3.0 has too holds a value that only 3.1 allows. */
    public static boolean isNewerValue(String keyword, JsonNode value) {
        return switch (keyword) {
            case "type" -> value.isArray() || value.asText().equals("null");
            case "exclusiveMinimum", "exclusiveMaximum" -> value.isNumber();
            default -> false;
        };
    }

    /** Whether a keyword only describes, and refuses no value. */
    public static boolean isAnnotation(String keyword) {
        return ANNOTATIONS.contains(keyword) || keyword.startsWith("x-");
    }

    public static void constToEnum(ObjectNode schema) {
        JsonNode only = schema.get("const");
        if (only != null) {
            boolean allowed =
                    !schema.has("enum") || schema.get("enum").valueStream().anyMatch(only::equals);
            Nodes.replaceKey(
                    schema, "const", "enum", allowed ? Nodes.array(only).add(only) : Nodes.array(only));
        }
    }

    public static boolean isComposition(String keyword) {
        return keyword.equals("allOf") || CHOICES.contains(keyword);
    }

    /** The branches of {@code oneOf} and {@code anyOf}. */
    public static List<Site> choices(Site schema) {
        List<Site> branches = new ArrayList<>();
        for (String keyword : CHOICES) {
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

    /** The schema that judges the value under a key. Its value is a missing node if there is none. */
    public static Site judgeOf(String key, Site schema) {
        if (schema.value().path("properties").has(key)) {
            return schema.child("properties").child(key);
        }
        return schema.child("patternProperties").children().stream()
                .filter(each -> matches(each.name(), key))
                .findFirst()
                .orElse(schema.child("additionalProperties"));
    }

    private static boolean matches(String pattern, String key) {
        try {
            return Pattern.compile(pattern).matcher(key).find();
        } catch (PatternSyntaxException notJavasDialect) {
            return false;
        }
    }

    /** The types that a schema's {@code type} lists; none if it has no such key. */
    public static List<String> types(JsonNode schema) {
        JsonNode type = schema.path("type");
        return type.isTextual() ? List.of(type.textValue()) : Nodes.textsIn(type);
    }

    /** The values that a schema's {@code const} or {@code enum} allows; none if it has neither. */
    public static List<JsonNode> values(JsonNode schema) {
        return schema.has("const")
                ? List.of(schema.get("const"))
                : schema.path("enum").valueStream().toList();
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
        return !schema.has("type") || types(schema).contains(type);
    }

    /** Whether a schema's {@code type} allows null and nothing else. */
    public static boolean isOnlyNull(JsonNode schema) {
        return types(schema).equals(List.of("null")) || values(schema).equals(List.of(NullNode.instance));
    }

    /** The keyword by which a schema refuses every key that it does not declare, if it does. */
    public static Optional<String> closingKeyword(JsonNode schema) {
        return Stream.of("additionalProperties", "unevaluatedProperties")
                .filter(keyword -> isFalse(schema.path(keyword)))
                .findFirst();
    }

    public static boolean isFalse(JsonNode schema) {
        return schema.isBoolean() && !schema.booleanValue();
    }

    /** Whether a schema judges something inside an array, below the top of its tree. */
    public static boolean isInsideArray(Site schema) {
        return (schema.kind() == Kind.SCHEMA && ARRAY_KEYWORDS.contains(schema.keyword()))
                || schema.owner().filter(Schemas::isInsideArray).isPresent();
    }

    /** A new {@code {type: "null"}}. */
    public static ObjectNode onlyNull(JsonNode origin) {
        return Nodes.object(origin).put("type", "null");
    }

    /** The same schema as an object, so that keys can be added to it. */
    public static ObjectNode asObject(JsonNode schema) {
        if (schema instanceof ObjectNode object) {
            return object;
        }
        ObjectNode object = Nodes.object(schema);
        return isFalse(schema) ? object.set("not", Nodes.object(schema)) : object;
    }

    /** Turns {@code nullable: true} beside {@code type} into {@code "null"} in the list of types. */
    public static void nullableToType(ObjectNode schema) {
        if (schema.path("nullable").booleanValue() && !types(schema).isEmpty()) {
            schema.remove("nullable");
            addNullType(schema);
        }
    }

    /** Rewrites the keywords of 3.0 that later versions ignore or refuse. */
    public static void raiseFrom30(ObjectNode schema) {
        nullableToType(schema);
        for (String bound : List.of("Minimum", "Maximum")) {
            String inclusive = bound.toLowerCase(Locale.ROOT);
            if (schema.path("exclusive" + bound).isBoolean()
                    && schema.remove("exclusive" + bound).booleanValue()
                    && schema.has(inclusive)) {
                Nodes.renameKey(schema, inclusive, "exclusive" + bound);
            }
        }
    }

    public static void addNullType(ObjectNode schema) {
        if (!types(schema).contains("null")) {
            schema.set(
                    "type", Nodes.textArray(types(schema), schema.get("type")).add("null"));
        }
    }

    /** Turns {@code oneOf} into {@code anyOf}, beside any that the schema has. */
    public static void oneOfToAnyOf(ObjectNode schema) {
        if (schema.has("anyOf")) {
            addToAllOf(schema, Nodes.object(schema).set("anyOf", schema.remove("oneOf")));
        } else {
            Nodes.renameKey(schema, "oneOf", "anyOf");
        }
    }

    public static void addToAllOf(ObjectNode schema, JsonNode branch) {
        ArrayNode branches = schema.get("allOf") instanceof ArrayNode existing ? existing : Nodes.array(schema);
        schema.set("allOf", branches.add(branch));
    }
}
