package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Rewrites {@code type} for 3.0, which allows only one type, has no type {@code "null"}, and needs {@code items} for an array.
 *
 * <pre>
 * {type: [string, "null"]}    becomes   {type: string, nullable: true}
 * {type: [string, integer]}   becomes   {anyOf: [{type: string}, {type: integer}]}
 * </pre>
 */
final class TypesTo30 {
    private TypesTo30() {}

    /** The keywords of 3.0 that limit only the values of one type. */
    private static Set<String> keywordsFor(String type) {
        Set<Keyword.Subject> subjects = switch (type) {
            case "string" -> Set.of(Keyword.Subject.STRING);
            case "number", "integer" -> Set.of(Keyword.Subject.NUMBER);
            case "array" -> Set.of(Keyword.Subject.ARRAY, Keyword.Subject.ITEMS);
            case "object" -> Set.of(Keyword.Subject.OBJECT, Keyword.Subject.PROPERTY_VALUES);
            default -> Set.of();
        };
        return Keywords.where(each -> subjects.contains(each.subject())
                && each.since() == OpenApiVersion.V3_0
                && each.applies() != Keyword.Applies.NEVER);
    }

    static void convert(ObjectNode schema) {
        List<String> types = Schemas.types(schema).stream().distinct().toList();
        List<String> values =
                types.stream().filter(type -> !type.equals("null")).toList();
        if (values.size() > 1) {
            branchByType(schema, types);
        } else if (values.size() == 1) {
            schema.set("type", Nodes.text(values.get(0), schema.get("type")));
            if (types.contains("null")) {
                schema.put("nullable", true);
            }
            if (values.contains("array")) {
                schema.putIfAbsent("items", Nodes.object(schema));
            }
        } else if (!types.isEmpty()) {
            onlyNull(schema);
        } else if (schema.path("type").isArray()) {
            // A list with an unknown name is no rule, and 3.0 has no lists.
            schema.remove("type");
        }
    }

    /** {@code nullable} works only beside {@code type}, so this is an object type that no object satisfies. */
    private static void onlyNull(ObjectNode schema) {
        if (schema.has("enum") && schema.get("enum").valueStream().noneMatch(JsonNode::isNull)) {
            KeywordsTo30.rejectEverything(schema);
        }
        schema.put("type", "object")
                .put("nullable", true)
                .set("enum", Nodes.array(schema).addNull());
    }

    /** Each type's keywords go into its branch, where code generators look for them. */
    private static void branchByType(ObjectNode schema, List<String> types) {
        ArrayNode branches = Nodes.array(schema.get("type"));
        Set<String> moved = new HashSet<>();
        for (String type : types) {
            ObjectNode branch = Nodes.object(schema).put("type", type);
            for (String keyword : keywordsFor(type)) {
                if (schema.has(keyword)) {
                    branch.set(keyword, schema.get(keyword).deepCopy());
                    moved.add(keyword);
                }
            }
            branches.add(branch);
        }
        schema.remove(moved);
        if (schema.has("anyOf")) {
            schema.remove("type");
            SchemaEdits.addToAllOf(schema, Nodes.object(schema).set("anyOf", branches));
        } else {
            Nodes.replaceKey(schema, "type", "anyOf", branches);
        }
    }
}
