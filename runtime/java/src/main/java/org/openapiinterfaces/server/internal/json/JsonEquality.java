package org.openapiinterfaces.server.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Compares JSON values as JSON Schema does: the order of keys does not matter, and {@code 1.0} is {@code 1}. */
public final class JsonEquality {
    private record Literal(String text) {}

    private static final Comparator<JsonNode> BY_VALUE =
            (a, b) -> a.isNumber() && b.isNumber() ? a.decimalValue().compareTo(b.decimalValue()) : a.equals(b) ? 0 : 1;

    private final Map<String, Integer> numberByContent = new HashMap<>();
    private final IdentityHashMap<JsonNode, String> known = new IdentityHashMap<>(2);

    public static boolean areEqual(JsonNode a, JsonNode b) {
        return a == b || a.equals(BY_VALUE, b);
    }

    /**
     * A text that only equal values share. An object or array gets a number, so that nested arrays are read only once. A set of texts
     * also stays fast when a client makes many hash codes equal, which a set of nodes does not.
     */
    public String keyOf(JsonNode value) {
        if (!value.isContainerNode()) {
            return value.isTextual()
                    ? '"' + value.textValue()
                    : value.isNumber() ? JsonText.plain(value) : value.asText();
        }
        String key = known.get(value);
        if (key == null) {
            StringBuilder content = new StringBuilder(value.isArray() ? "[" : "{");
            Consumer<String> append =
                    text -> content.append(text.length()).append(':').append(text);
            value.propertyStream()
                    .map(Map.Entry::getKey)
                    .sorted()
                    .forEach(name -> Stream.of(name, keyOf(value.get(name))).forEach(append));
            if (value.isArray()) {
                value.forEach(item -> append.accept(keyOf(item)));
            }
            key = "#" + numberByContent.computeIfAbsent(content.toString(), unused -> numberByContent.size());
            known.put(value, key);
        }
        return key;
    }

    /** An object that only equal texts, numbers, booleans or nulls share. It copies no text, however long that is. */
    public static Object keyOfScalar(JsonNode value) {
        return value.isTextual()
                ? value.textValue()
                : new Literal(value.isNumber() ? JsonText.plain(value) : value.asText());
    }
}
