package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance.Answer;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Lets a property of a patch be null, which clears it. */
public final class Clearing {
    private static final String OVERWRITE = "Overwrite";
    private static final String CLEAR = "Clear";

    private static final JsonNode OVERWRITE_SENTENCE =
            TextNode.valueOf("A value here takes the place of the current one.");
    private static final JsonNode CLEAR_SENTENCE = TextNode.valueOf("A `null` here removes the current value.");

    private Clearing() {}

    /** Whether a branch is the one that {@link #allow} adds. */
    public static boolean isClear(JsonNode branch) {
        return CLEAR_SENTENCE.equals(branch.get("description")) && Schemas.isOnlyNull(branch);
    }

    /** Whether a branch is one that {@link #allow} has titled. */
    public static boolean isOverwrite(JsonNode branch) {
        return OVERWRITE_SENTENCE.equals(branch.get("description"));
    }

    /** Takes our title and sentence off a branch, for a form in which the two branches no longer stand side by side. */
    public static void removeTitles(JsonNode branch) {
        if (isClear(branch) || isOverwrite(branch)) {
            ((ObjectNode) branch).remove(List.of("title", "description"));
        }
    }

    public static void titleOverwrite(ObjectNode branch) {
        branch.put("title", OVERWRITE).set("description", OVERWRITE_SENTENCE);
    }

    static void allow(Site property, NullAcceptance nulls) {
        Answer answer = nulls.of(property);
        // The schema `false` means that the property is never there to be cleared.
        if (answer == Answer.YES || !(property.value() instanceof ObjectNode schema)) {
            return;
        }
        if (schema.path("type").isArray() && nulls.without("type", property) == Answer.YES) {
            Schemas.addNullType(schema);
        } else if (schema.get("oneOf") instanceof ArrayNode branches
                && nulls.without("oneOf", property) == Answer.YES
                && nulls.branches(property, "oneOf").stream().allMatch(Answer.NO::equals)) {
            branches.add(clear(schema));
        } else {
            property.replace(wrap(schema, answer == Answer.NO ? "oneOf" : "anyOf"));
        }
    }

    /** Takes null out of the values of a property that a patch must not clear. */
    public static void forbid(Site property, NullAcceptance nulls) {
        if (nulls.of(property) != NullAcceptance.Answer.YES) {
            return;
        }
        ObjectNode schema = property.node();
        if (Schemas.types(schema).isEmpty() || Schemas.isOnlyNull(schema)) {
            Refusals.add(schema, Schemas.onlyNull(schema));
            return;
        }
        schema.remove("nullable");
        Nodes.removeItems(schema.path("enum"), JsonNode::isNull);
        Nodes.removeItems(schema.path("type"), type -> type.asText().equals("null"));
        if (schema.get("type").size() == 1) {
            schema.set("type", schema.get("type").get(0));
        }
    }

    private static ObjectNode wrap(ObjectNode schema, String choice) {
        ObjectNode wrapper = Nodes.object(schema);
        if (schema.has("type")) {
            moveUp(schema, wrapper, List.of("title", "description"));
            titleOverwrite(schema);
        }
        wrapper.set(choice, Nodes.array(schema).add(schema).add(clear(schema)));
        moveUp(schema, wrapper, Nodes.textsIn(schema.path(WorkingKeys.MEMBER_KEYS)));
        return wrapper;
    }

    private static void moveUp(ObjectNode schema, ObjectNode wrapper, List<String> keys) {
        for (String key : keys) {
            if (schema.has(key)) {
                wrapper.set(key, schema.remove(key));
            }
        }
    }

    private static ObjectNode clear(JsonNode origin) {
        return Schemas.onlyNull(origin).put("title", CLEAR).set("description", CLEAR_SENTENCE);
    }
}
