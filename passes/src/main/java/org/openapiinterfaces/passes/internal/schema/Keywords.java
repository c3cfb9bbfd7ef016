package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.openapi.Kind;

/** What the plain keywords of JSON Schema say of one value. */
public final class Keywords {
    private static final List<String> ASSERTIONS = List.of(
            "type",
            "enum",
            "const",
            "format",
            "pattern",
            "minLength",
            "maxLength",
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "multipleOf",
            "minItems",
            "maxItems",
            "uniqueItems",
            "minContains",
            "maxContains",
            "minProperties",
            "maxProperties",
            "required",
            "dependentRequired",
            "nullable",
            "discriminator",
            "contentEncoding",
            "contentMediaType",
            "$ref",
            "$id",
            "$anchor",
            "$schema",
            "$dynamicRef",
            "$dynamicAnchor");

    private Keywords() {}

    /** Whether JSON Schema or OpenAPI gives a key of a schema a meaning, or leaves it to extensions. */
    public static boolean isKnown(String key) {
        return key.startsWith("x-")
                || Schemas.isAnnotation(key)
                || ASSERTIONS.contains(key)
                || Kind.SCHEMA.keysHolding(Kind.SCHEMA).contains(key);
    }

    public static Optional<String> nearest(String key) {
        return Spelling.nearest(
                key,
                Stream.concat(
                                ASSERTIONS.stream(),
                                Stream.of("title", "description", "default", "deprecated", "examples", "items"))
                        .toList());
    }

    /** Whether a schema's own type, values and bounds admit a value. Patterns and subschemas are not looked at. */
    public static boolean admit(JsonNode value, JsonNode schema) {
        if (value.isNull() && schema.path("nullable").booleanValue()) {
            return true;
        }
        List<JsonNode> values = Schemas.values(schema);
        String text = value.asText();
        return Schemas.fitsType(value, schema)
                && (values.isEmpty()
                        || values.stream()
                                .anyMatch(each -> each.equals(value)
                                        || (each.isNumber()
                                                && value.isNumber()
                                                && each.doubleValue() == value.doubleValue())))
                && (!value.isTextual()
                        || isWithin(text.codePointCount(0, text.length()), schema, "minLength", "maxLength"))
                && (!value.isNumber() || isWithin(value.doubleValue(), schema, "minimum", "maximum"))
                && (!value.isArray() || isWithin(value.size(), schema, "minItems", "maxItems"));
    }

    private static boolean isWithin(double amount, JsonNode schema, String least, String most) {
        return amount >= schema.path(least).asDouble(amount)
                && amount <= schema.path(most).asDouble(amount);
    }
}
