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
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes properties from the {@code serializedValue} of an example, which is the text that goes over the wire.
 *
 * <p>JSON, and a sequence of JSON values, is parsed, filtered and written again. Any other format cannot be edited safely,
 * so the text is removed if it mentions one of the properties.
 */
final class SerializedExamples {
    private static final String KEY = "serializedValue";
    private static final String RECORD_SEPARATOR = "\u001e";
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private SerializedExamples() {}

    static void filter(ObjectNode example, Consumer<JsonNode> filter, Supplier<Set<String>> removedNames) {
        String text = example.path(KEY).asText();
        List<JsonNode> values = parse(text);
        values.forEach(filter);
        if (values.isEmpty() && removedNames.get().stream().anyMatch(name -> mentions(text, name))) {
            example.remove(KEY);
        } else if (!values.equals(parse(text))) {
            String start = text.startsWith(RECORD_SEPARATOR) ? RECORD_SEPARATOR : "";
            String lines = values.stream()
                    .map(value -> start + value)
                    .collect(Collectors.joining("\n", "", text.endsWith("\n") ? "\n" : ""));
            example.set(KEY, Nodes.text(lines, example.get(KEY)));
        }
    }

    /** The JSON values in a text; none if it is something else. */
    private static List<JsonNode> parse(String text) {
        try (JsonParser parser = JSON.createParser(text.replace(RECORD_SEPARATOR, ""))) {
            return JSON.readValues(parser, JsonNode.class).readAll();
        } catch (IOException notJson) {
            return List.of();
        }
    }

    private static boolean mentions(String text, String name) {
        return Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)")
                .matcher(text)
                .find();
    }
}
