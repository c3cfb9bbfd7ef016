package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The library reads the same texts as a strict Jackson does, and gets the same values. */
class JsonTextTest {
    private static final ObjectMapper STRICT = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final Resource ANYTHING = Resources.handWritten("3.1.0", "A: {}");
    private static final List<String> SIMPLE = List.of(
            "null",
            "true",
            "0",
            "-0",
            "-12",
            "2147483648",
            "18446744073709551617",
            "1.10",
            "1E+2",
            "-0.0e-7",
            "''",
            "'a'",
            "'\\u00e9\\n\\\\'",
            "'\\ud83d'",
            "'\uD83D\uDE00'");
    private static final String DAMAGE = "{}[]:,\"\\ -+.0eEu/\n\0\uFEFF\uD83D";

    @Property(tries = 5000, seed = "1")
    void aDamagedTextIsReadAsJacksonReadsIt(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Resources.text(value(random, 3)));
        for (int edits = random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            text.replace(
                    start,
                    start + random.nextInt(2),
                    random.nextBoolean() ? "" : Character.toString(DAMAGE.charAt(random.nextInt(DAMAGE.length()))));
        }
        Optional<JsonNode> expected = read(text.toString());

        Outcome outcome = ANYTHING.create(text.toString());

        if (outcome instanceof Outcome.Accepted accepted) {
            assertThat(read(accepted.value())).as(text.toString()).isPresent().isEqualTo(expected);
        } else if (expected.isPresent()) {
            assertThat(Resources.shown(outcome)).as(text.toString()).contains("exponent beyond");
        } else {
            assertThat(Resources.shown(outcome)).as(text.toString()).startsWith("400 ");
        }
    }

    private static Optional<JsonNode> read(String text) {
        try {
            return Optional.of(STRICT.readTree(text)).filter(value -> !value.isMissingNode());
        } catch (JsonProcessingException | NumberFormatException notJson) {
            return Optional.empty();
        }
    }

    private static String value(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(3)) {
            case 0 -> SIMPLE.get(random.nextInt(SIMPLE.size()));
            case 1 ->
                Stream.generate(() -> value(random, depth - 1))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining(", ", "[", "]"));
            default ->
                Stream.generate(() ->
                                "'" + List.of("a", "b", "", "~/", "\\u0061").get(random.nextInt(5)) + "':"
                                        + value(random, depth - 1))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining(",", "{", "}"));
        };
    }
}
