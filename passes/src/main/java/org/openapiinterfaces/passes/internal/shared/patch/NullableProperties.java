package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Makes the schema of a property accept or reject null. In a patch, null removes the property.
 *
 * <pre>
 * {type: [string, integer]}   becomes   {type: [string, integer, "null"]}
 * {type: string}              becomes   {oneOf: [{type: string, title: Overwrite}, {type: "null", title: Clear}]}
 * </pre>
 *
 * <p>The two titles are part of the output format. A later run recognises the branches by them.
 */
public final class NullableProperties {
    private static final String OVERWRITE = "Overwrite";
    private static final String CLEAR = "Clear";

    private static final JsonNode OVERWRITE_SENTENCE =
            TextNode.valueOf("A value here takes the place of the current one.");
    private static final JsonNode MERGE_SENTENCE = TextNode.valueOf("An object here is merged into the current value.");
    private static final JsonNode CLEAR_SENTENCE = TextNode.valueOf("A `null` here removes the current value.");

    private NullableProperties() {}

    /** Whether a branch has the title and the exact shape of the null branch that this class adds. */
    public static boolean isClear(JsonNode branch) {
        return CLEAR.equals(branch.path("title").textValue())
                && Schemas.isOnlyNull(branch)
                && Nodes.keys(branch).equals(List.of("type", "title", "description"));
    }

    /** Whether one of some branches is the one that this class titled for a new value. An author can use that title too. */
    public static boolean isOverwrite(JsonNode branch, JsonNode branches) {
        // Text nodes are shared by all copies, so within one run the very node tells ours from the author's.
        boolean isFromEarlierRun = branches.size() == 2
                && isClear(branches.get(1))
                && branches.get(1).get("description") != CLEAR_SENTENCE;
        return branch.get("description") == OVERWRITE_SENTENCE
                || branch.get("description") == MERGE_SENTENCE
                || (isFromEarlierRun && OVERWRITE.equals(branch.path("title").textValue()));
    }

    /** Removes our titles and descriptions from some branches. They make no sense once the branches are merged. */
    static void removeTitles(JsonNode branches) {
        branches.valueStream()
                .filter(branch -> isClear(branch) || isOverwrite(branch, branches))
                .toList()
                .forEach(branch -> ((ObjectNode) branch).remove(List.of("title", "description")));
    }

    public static void titleOverwrite(ObjectNode branch) {
        branch.put("title", OVERWRITE)
                .set("description", Schemas.types(branch).contains("object") ? MERGE_SENTENCE : OVERWRITE_SENTENCE);
    }

    static void allowNull(Site property, SchemaIndex index) {
        // The schema `false` means that the property is never there to be cleared.
        if (index.acceptsNull(property) || !(property.value() instanceof ObjectNode schema)) {
            return;
        }
        // A validator that honours `nullable` would find that null matches two branches of a `oneOf`.
        boolean mayAcceptNull = !index.rejectsNull(property) || index.hasIgnoredNullable(property);
        if (schema.path("type").isArray() && Schemas.hasType(schema) && index.acceptsNullWithout("type", property)) {
            SchemaEdits.addNullType(schema);
        } else if (schema.get("oneOf") instanceof ArrayNode branches
                && !mayAcceptNull
                && index.acceptsNullWithout("oneOf", property)
                && property.child("oneOf").children().stream().allMatch(index::rejectsNull)) {
            branches.add(clear(schema));
        } else {
            property.replace(wrap(schema, mayAcceptNull ? "anyOf" : "oneOf"));
        }
    }

    /** Takes null out of the values of a property that a patch must not clear. */
    public static void rejectNull(Site property, SchemaIndex index) {
        if (!index.acceptsNull(property)) {
            return;
        }
        ObjectNode schema = SchemaEdits.asObject(property.value());
        property.replace(schema);
        if (Schemas.types(schema).isEmpty() || Schemas.isOnlyNull(schema)) {
            NotClauses.add(schema, SchemaEdits.onlyNull(schema));
            return;
        }
        schema.remove("nullable");
        Nodes.removeItems(schema.path("enum"), JsonNode::isNull);
        Nodes.removeItems(schema.path("type"), type -> type.asText().equals("null"));
        if (schema.get("type").size() == 1) {
            schema.set("type", schema.get("type").get(0));
        }
    }

    private static ObjectNode wrap(ObjectNode schema, String keyword) {
        ObjectNode wrapper = Nodes.object(schema);
        if (schema.has("type")) {
            moveUp(schema, wrapper, List.of("title", "description"));
            titleOverwrite(schema);
        }
        wrapper.set(keyword, Nodes.array(schema).add(schema).add(clear(schema)));
        moveUp(schema, wrapper, Nodes.textsIn(schema.path(WorkingKeys.MEMBER_KEYS)));
        return wrapper;
    }

    private static void moveUp(ObjectNode schema, ObjectNode wrapper, List<String> keys) {
        for (String key : keys) {
            if (schema.has(key) && !wrapper.has(key)) {
                wrapper.set(key, schema.remove(key));
            }
        }
    }

    private static ObjectNode clear(JsonNode origin) {
        return SchemaEdits.onlyNull(origin).put("title", CLEAR).set("description", CLEAR_SENTENCE);
    }
}
