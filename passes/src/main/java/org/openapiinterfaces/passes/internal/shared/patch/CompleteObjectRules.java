package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.model.Conditions;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds and removes the keywords that need to see all of an object's properties, such as {@code minProperties},
 * {@code dependentRequired}, or an {@code if} about a property. A patch holds only the properties that change, so these
 * would reject valid patches.
 */
public final class CompleteObjectRules {
    /** {@code required} is not among these, because {@link PatchConverter} has to read it first. */
    private static final Set<String> ALWAYS = Keywords.where(each -> each.inPatch() == Keyword.InPatch.REMOVED
            && each.subject() == Keyword.Subject.OBJECT
            && each.holds() != Keyword.Holds.NAMES);

    private static final List<String> CONDITIONALS = List.of("if", "then", "else");

    private CompleteObjectRules() {}

    static boolean areIn(JsonNode schema) {
        return Keywords.anyIn(schema, ALWAYS)
                || hasCondition(schema)
                || listsObjects(schema)
                || (schema.has("not") && NotClauses.clauses(schema).stream().anyMatch(CompleteObjectRules::isRule));
    }

    /** Changes {@code schema}, which is {@code original} or a copy of it. */
    public static void remove(ObjectNode schema, Site original, SchemaIndex index) {
        Conditions.remove(schema, original, part -> keywordsIn(part.value()), index);
        if (!areIn(schema)) {
            return;
        }
        NotClauses.remove(schema, CompleteObjectRules::isRule);
        if (listsObjects(schema)) {
            SchemaEdits.constToEnum(schema);
            JsonNode others = schema.remove("enum");
            Nodes.removeItems(others, JsonNode::isObject);
            ObjectNode anyObject = Nodes.object(schema).put("type", "object");
            if (others.isEmpty()) {
                schema.setAll(anyObject);
            } else {
                ObjectNode anyOther = Nodes.object(schema).set("enum", others);
                ArrayNode branches = Nodes.array(schema).add(anyObject).add(anyOther);
                SchemaEdits.addToAllOf(schema, Nodes.object(schema).set("anyOf", branches));
            }
        }
    }

    private static Set<String> keywordsIn(JsonNode schema) {
        Set<String> found = new HashSet<>();
        for (String key : Nodes.keys(schema)) {
            if (ALWAYS.contains(key) || (key.equals("if") && hasCondition(schema))) {
                found.add(key);
            }
        }
        return found;
    }

    /** The patch from a listed object to another value, in this list or in another branch, is not in the list. */
    private static boolean listsObjects(JsonNode schema) {
        return Schemas.values(schema).stream().anyMatch(JsonNode::isObject);
    }

    private static boolean hasCondition(JsonNode schema) {
        return schema.has("if") && CONDITIONALS.stream().map(schema::path).anyMatch(CompleteObjectRules::isAboutKeys);
    }

    /** A key that no value may have is in no patch either, so that one clause can stay. */
    private static boolean isRule(JsonNode clause) {
        return isAboutKeys(clause) && !NotClauses.rejectsKey(clause);
    }

    private static boolean isAboutKeys(JsonNode schema) {
        if (schema.isArray()) {
            return schema.valueStream().anyMatch(CompleteObjectRules::isAboutKeys);
        }
        return schema.isObject()
                && Schemas.mayBe("object", schema)
                && (InterfaceReference.isReference(schema)
                        || Keywords.anyIn(schema, Keywords.ABOUT_OBJECTS)
                        || Keywords.FOR_SAME_VALUE.stream()
                                .map(schema::path)
                                .anyMatch(CompleteObjectRules::isAboutKeys));
    }
}
