package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads and copies objects and arrays alike. The keys of an array are its positions. */
final class Values {
    private Values() {}

    static Collection<Map.Entry<String, JsonNode>> inside(JsonNode value) {
        return value.isArray()
                ? IntStream.range(0, value.size())
                        .mapToObj(i -> Map.entry(Integer.toString(i), value.get(i)))
                        .toList()
                : value.properties();
    }

    /** A missing node if there is nothing under the key. */
    static JsonNode at(JsonNode value, String key) {
        return value.isArray() && key.matches("[0-9]{1,9}") ? value.path(Integer.parseInt(key)) : value.path(key);
    }

    /** A copy of an object or an array, with what a function gives for each member or item. It gives a missing node to leave one out. */
    static JsonNode map(JsonNode value, BiFunction<String, JsonNode, JsonNode> change) {
        JsonNode copy = value.isArray()
                ? JsonNodeFactory.instance.arrayNode(value.size())
                : JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> inner : inside(value)) {
            JsonNode changed = change.apply(inner.getKey(), inner.getValue());
            if (!changed.isMissingNode() && copy instanceof ObjectNode object) {
                object.set(inner.getKey(), changed);
            } else if (!changed.isMissingNode()) {
                ((ArrayNode) copy).add(changed);
            }
        }
        return copy;
    }

    /** A copy of an object, with only the keys that pass a test. */
    static ObjectNode only(JsonNode object, Predicate<String> isKept) {
        return (ObjectNode) map(object, (key, held) -> isKept.test(key) ? held : MissingNode.getInstance());
    }
}
