package org.openapiinterfaces.passes.internal.shared.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Replaces a reference with a copy of its target.
 */
public final class Inlining {
    private Inlining() {}

    /**
     * Fills an object that had {@code $ref} with a copy of its target. Its own keys beat the target's, except that two
     * lists of parameters are joined.
     */
    public static ObjectNode fill(ObjectNode referrer, ObjectNode copyOfTarget) {
        referrer.remove("$ref");
        if (referrer.get("parameters") instanceof ArrayNode own
                && copyOfTarget.get("parameters") instanceof ArrayNode theirs) {
            joinParameters(theirs, own, UnaryOperator.identity());
        }
        copyOfTarget.setAll(referrer);
        return referrer.removeAll().setAll(copyOfTarget);
    }

    /** Makes {@code own} the inherited parameters and then its own, which replace those of the same name and place. */
    public static void joinParameters(ArrayNode inherited, ArrayNode own, UnaryOperator<JsonNode> follow) {
        Map<List<String>, JsonNode> joined = new LinkedHashMap<>();
        Stream.concat(inherited.valueStream(), own.valueStream())
                .forEach(parameter -> joined.put(
                        Stream.of("in", "name", "$ref")
                                .map(follow.apply(parameter)::path)
                                .map(JsonNode::asText)
                                .toList(),
                        parameter));
        own.removeAll().addAll(joined.values());
    }
}
