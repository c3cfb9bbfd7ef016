package org.openapiinterfaces.passes.internal.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.tree.Nodes;

/** The schema keywords that 3.0 has no way to say. */
final class Unsayable {
    private static final Set<String> IN_3_0 = Set.of(
            "$ref",
            "title",
            "description",
            "type",
            "format",
            "enum",
            "default",
            "example",
            "nullable",
            "deprecated",
            "readOnly",
            "writeOnly",
            "multipleOf",
            "maximum",
            "exclusiveMaximum",
            "minimum",
            "exclusiveMinimum",
            "maxLength",
            "minLength",
            "pattern",
            "items",
            "maxItems",
            "minItems",
            "uniqueItems",
            "properties",
            "additionalProperties",
            "required",
            "maxProperties",
            "minProperties",
            "allOf",
            "oneOf",
            "anyOf",
            "not",
            "discriminator",
            "externalDocs",
            "xml");

    /** Those among the rest that can refuse a value. */
    private static final List<String> ASSERTIONS = List.of(
            "prefixItems",
            "additionalItems",
            "unevaluatedItems",
            "contains",
            "patternProperties",
            "propertyNames",
            "unevaluatedProperties",
            "dependentRequired",
            "dependentSchemas",
            "dependencies",
            "if",
            "$dynamicRef",
            "$recursiveRef");

    private Unsayable() {}

    /** Whether a schema will accept more once its own keywords are lowered. */
    static boolean loosens(JsonNode schema) {
        return schema.path("items").isArray() || ASSERTIONS.stream().anyMatch(schema::has);
    }

    /** Whether a keyword covers only what an unsayable one leaves over, so that alone it would refuse too much. */
    static boolean leansOnUnsayable(JsonNode schema, String keyword) {
        return switch (keyword) {
            case "items" -> schema.has("prefixItems") || schema.path("items").isArray();
            case "additionalProperties" -> schema.has("patternProperties");
            default -> false;
        };
    }

    static boolean isUnsayable(String keyword) {
        boolean isOurs = WorkingKeys.ALL.contains(keyword) || keyword.equals(InterfaceReference.KEY);
        return !IN_3_0.contains(keyword) && !keyword.startsWith("x-") && !isOurs;
    }

    static void moveAside(ObjectNode schema, Losses losses) {
        for (String keyword : Nodes.keys(schema)) {
            if (leansOnUnsayable(schema, keyword)) {
                losses.warn(
                        Losses.LOOSENED,
                        schema.get(keyword),
                        "this `" + keyword + "` depends on what 3.0 cannot say; it is kept as `x-" + keyword + "`");
                losses.noteMove(schema, keyword);
                Losses.moveToExtension(schema, keyword);
            }
        }
        for (String keyword : Nodes.keys(schema)) {
            if (isUnsayable(keyword)) {
                losses.noteMove(schema, keyword);
                losses.keepAsExtension(schema, keyword, keyword);
            }
        }
    }
}
