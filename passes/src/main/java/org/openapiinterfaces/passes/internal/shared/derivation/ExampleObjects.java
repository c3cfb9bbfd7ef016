package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openapiinterfaces.tree.Nodes;

/**
 * Filters an Example Object, whose value can be in {@code value}, {@code dataValue} and {@code serializedValue}.
 *
 * <p>A serialized value is the text that goes over the wire. JSON, and a sequence of JSON values, is parsed, filtered and written
 * again. Any other format cannot be edited safely, so the text is removed if it mentions a removed property.
 */
public final class ExampleObjects {
    private static final String KEY = "serializedValue";
    private static final String RECORD_SEPARATOR = "\u001e";
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private ExampleObjects() {}

    /** {@code filter} edits a value, and returns whether all of it is unwanted. So does this method. */
    public static boolean filter(ObjectNode example, Predicate<JsonNode> filter, Supplier<Set<String>> removedNames) {
        JsonNode dataBefore = example.path("dataValue").deepCopy();
        boolean isUnwanted = filter.test(example.path("value")) || filter.test(example.path("dataValue"));
        if (!dataBefore.equals(example.path("dataValue"))) {
            example.remove(KEY);
        } else if (!example.has("dataValue") && example.has(KEY)) {
            isUnwanted |= filterText(example, filter, removedNames);
        }
        return isUnwanted;
    }

    private static boolean filterText(
            ObjectNode example, Predicate<JsonNode> filter, Supplier<Set<String>> removedNames) {
        String text = example.path(KEY).asText();
        List<JsonNode> before = parse(text);
        List<JsonNode> values = parse(text).stream().filter(filter.negate()).toList();
        if (before.isEmpty() && mentions(text, removedNames.get())) {
            example.remove(KEY);
        } else if (!values.equals(before)) {
            String start = text.startsWith(RECORD_SEPARATOR) ? RECORD_SEPARATOR : "";
            String lines = values.stream()
                    .map(value -> start + value)
                    .collect(Collectors.joining("\n", "", text.endsWith("\n") ? "\n" : ""));
            example.set(KEY, Nodes.text(lines, example.get(KEY)));
        }
        return values.isEmpty() && !before.isEmpty();
    }

    /** The JSON values in a text; none if it is something else. */
    private static List<JsonNode> parse(String text) {
        try (JsonParser parser = JSON.createParser(text.replace(RECORD_SEPARATOR, ""))) {
            return JSON.readValues(parser, JsonNode.class).readAll();
        } catch (IOException notJson) {
            return List.of();
        }
    }

    private static boolean mentions(String text, Set<String> names) {
        return names.stream()
                .anyMatch(name -> text.contains(name)
                        && Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)")
                                .matcher(text)
                                .find());
    }
}
