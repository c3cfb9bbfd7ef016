package org.openapiinterfaces.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocatedNumberTest {
    private static final ObjectMapper JACKSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private static LocatedNumber number(String literal) {
        return new LocatedNumber(literal, Origin.of(MissingNode.getInstance()));
    }

    private static List<Object> answers(JsonNode number) {
        return List.of(
                number.numberType(),
                number.asToken(),
                number.numberValue(),
                number.isFloatingPointNumber(),
                number.doubleValue(),
                number.decimalValue(),
                number.bigIntegerValue(),
                number.canConvertToInt(),
                number.canConvertToLong(),
                number.canConvertToLong() ? number.longValue() : 0,
                number.canConvertToInt() ? number.intValue() : 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-7",
                "2147483647",
                "2147483648",
                "-2147483649",
                "9223372036854775807",
                "9223372036854775808",
                "-9223372036854775808",
                "-9223372036854775809",
                "1.50",
                "-2.5",
                "1e3",
                "1E-3",
                "1e30"
            })
    void itAnswersAsJacksonDoesAndKeepsItsDigits(String literal) throws JsonProcessingException {
        assertThat(answers(number(literal))).isEqualTo(answers(JACKSON.readTree(literal)));
        assertThat(JACKSON.writeValueAsString(number(literal))).isEqualTo(literal);
    }

    @ParameterizedTest
    @CsvSource({".inf, Infinity", "-.inf, -Infinity", ".nan, NaN"})
    void yamlHasThreeMoreNumbers(String literal, Double value) throws JsonProcessingException {
        assertThat(number(literal).numberValue()).isEqualTo(value);
        assertThat(number(literal).canConvertToLong()).isFalse();
        assertThat(number(literal).equals(number("1"))).isFalse();
        assertThat(JACKSON.writeValueAsString(number(literal))).isEqualTo("\"" + value + "\"");
    }

    @ParameterizedTest
    @CsvSource({"1, 1.0, 1", "0, -0.0, 1", "100, 1e2, 1", "9007199254740992, 9007199254740993, 2"})
    void numbersAreEqualByTheirExactValue(String one, String other, int distinct) {
        assertThat(new HashSet<>(List.of(number(one), number(other)))).hasSize(distinct);
    }
}
