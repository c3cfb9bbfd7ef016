package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.openapiinterfaces.tree.Nodes;

/** Small changes to one schema object, which several passes make. */
public final class SchemaEdits {

    private SchemaEdits() {}

    /** Rewrites {@code const: a} as {@code enum: [a]}. */
    public static void constToEnum(ObjectNode schema) {
        JsonNode only = schema.get("const");
        if (only != null) {
            boolean allowed =
                    !schema.has("enum") || schema.get("enum").valueStream().anyMatch(only::equals);
            Nodes.replaceKey(
                    schema, "const", "enum", allowed ? Nodes.array(only).add(only) : Nodes.array(only));
        }
    }

    /** Rewrites {@code readOnly: yes} as {@code true}, and an unquoted null in a list of types as the text. */
    public static void correctSpelling(ObjectNode schema) {
        for (String flag : Schemas.FLAGS) {
            if (schema.path(flag).isTextual() && Schemas.hasFlag(flag, schema)) {
                schema.put(flag, true);
            }
        }
        if (schema.get("type") instanceof ArrayNode types) {
            for (int i = 0; i < types.size(); i++) {
                if (types.get(i).isNull()) {
                    types.set(i, Nodes.text("null", types.get(i)));
                }
            }
        }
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
        return Schemas.isFalse(schema) ? object.set("not", Nodes.object(schema)) : object;
    }

    /** Turns {@code nullable: true} beside {@code type} into {@code "null"} in the list of types. */
    public static void nullableToType(ObjectNode schema) {
        if (Schemas.saysNullable(schema) && !Schemas.types(schema).isEmpty()) {
            schema.remove("nullable");
            addNullType(schema);
        }
    }

    /** Rewrites the keywords of 3.0 that later versions ignore or reject. */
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

    /** Rewrites {@code type: string} as {@code type: [string, "null"]}. */
    public static void addNullType(ObjectNode schema) {
        if (!Schemas.types(schema).contains("null")) {
            schema.set(
                    "type",
                    Nodes.textArray(Schemas.types(schema), schema.get("type")).add("null"));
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
