package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** The keywords that judge an object's keys together. A patch shows only some keys, so they cannot be judged on it. */
public final class WholeObjectRules {
    private static final List<String> ALWAYS =
            List.of("dependentRequired", "minProperties", "maxProperties", "dependentSchemas", "dependencies");
    private static final List<String> CONDITIONALS = List.of("if", "then", "else");
    private static final List<String> IN_PLACE = List.of("allOf", "anyOf", "oneOf", "not", "if", "then", "else");

    private WholeObjectRules() {}

    static boolean areIn(JsonNode schema) {
        return ALWAYS.stream().anyMatch(schema::has)
                || hasCondition(schema)
                || listsObjects(schema)
                || Refusals.clauses(schema).stream().anyMatch(WholeObjectRules::isRule);
    }

    public static void remove(ObjectNode schema) {
        if (hasCondition(schema) || schema.has("dependentSchemas")) {
            // The properties that only these declared would now be refused as unevaluated.
            schema.remove("unevaluatedProperties");
        }
        schema.remove(hasCondition(schema) ? CONDITIONALS : List.of());
        schema.remove(ALWAYS);
        Refusals.remove(schema, WholeObjectRules::isRule);
        if (listsObjects(schema)) {
            JsonNode others = schema.remove("enum");
            Nodes.removeItems(others, JsonNode::isObject);
            ObjectNode anyObject = Nodes.object(schema).put("type", "object");
            if (others.isEmpty()) {
                schema.setAll(anyObject);
            } else {
                Schemas.addToAllOf(
                        schema,
                        Nodes.object(schema)
                                .set(
                                        "anyOf",
                                        Nodes.array(schema)
                                                .add(anyObject)
                                                .add(Nodes.object(schema).<JsonNode>set("enum", others))));
            }
        }
    }

    /** The patch from one listed object to another is not in the list. */
    private static boolean listsObjects(JsonNode schema) {
        return schema.has("enum")
                && schema.get("enum").valueStream().filter(JsonNode::isObject).count() > 1;
    }

    private static boolean hasCondition(JsonNode schema) {
        return schema.has("if") && CONDITIONALS.stream().map(schema::path).anyMatch(WholeObjectRules::isAboutKeys);
    }

    /** A key that no value may have is in no patch either, so that one clause can stay. */
    private static boolean isRule(JsonNode clause) {
        return isAboutKeys(clause) && !Refusals.refusesKey(clause);
    }

    private static boolean isAboutKeys(JsonNode schema) {
        if (schema.isArray()) {
            return schema.valueStream().anyMatch(WholeObjectRules::isAboutKeys);
        }
        return schema.isObject()
                && Schemas.mayBe("object", schema)
                && (VariantTargets.isReference(schema)
                        || schema.has("required")
                        || Stream.concat(ALWAYS.stream(), Schemas.VALUE_KEYWORDS.stream())
                                .anyMatch(schema::has)
                        || IN_PLACE.stream().map(schema::path).anyMatch(WholeObjectRules::isAboutKeys));
    }
}
