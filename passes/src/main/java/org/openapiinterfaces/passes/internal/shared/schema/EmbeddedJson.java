package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openapiinterfaces.tree.Nodes;

/** Edits JSON that is inside a string. The string can hold one value, or a sequence of them as in JSON Lines. */
public final class EmbeddedJson {
    private static final String RECORD_SEPARATOR = "\u001e";
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private EmbeddedJson() {}

    public static boolean isIn(String text) {
        return !parse(text).isEmpty();
    }

    /**
     * Puts each value through a filter, which can change it or remove it. The result is the same node if nothing changed, as when the
     * string is not JSON, and empty if no value is left.
     */
    public static Optional<JsonNode> filter(JsonNode string, Function<JsonNode, Optional<JsonNode>> filter) {
        String text = string.asText();
        List<JsonNode> before = parse(text);
        List<JsonNode> after = before.stream()
                .flatMap(value -> filter.apply(value.deepCopy()).stream())
                .toList();
        if (after.equals(before)) {
            return Optional.of(string);
        }
        String start = text.startsWith(RECORD_SEPARATOR) ? RECORD_SEPARATOR : "";
        String lines = after.stream()
                .map(value -> start + value)
                .collect(Collectors.joining("\n", "", text.endsWith("\n") ? "\n" : ""));
        return after.isEmpty() ? Optional.empty() : Optional.of(Nodes.text(lines, string));
    }

    /** The values in a text; none if it is not JSON. */
    public static List<JsonNode> parse(String text) {
        try (JsonParser parser = JSON.createParser(text.replace(RECORD_SEPARATOR, ""))) {
            return JSON.readValues(parser, JsonNode.class).readAll();
        } catch (IOException notJson) {
            return List.of();
        }
    }
}
