package org.openapiinterfaces.passes.internal.shared.jsonpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.re2j.Pattern;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IRegexpTest {
    private static Predicate<String> matcher(String pattern) throws QueryException {
        return Pattern.compile(new IRegexp(pattern, 0).toRe2().orElseThrow())::matches;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', quoteCharacter = '`', textBlock = """
            a|(bc)+ bcbc abc
            [a-c-] - d
            [-x] - y
            [^a\\]] b ]
            [\\p{Lu}0-9]+ É7 é
            \\P{N}\\. a. 1.
            a{2} aa aaa
            a{2,} aaaa a
            a{0,2} aa aaa
            ^a$ a ^a$
            \\p{Cn} \u0378 a
            \\P{Cn} a \u0378
            . 😀 ab
            """)
    void matchesAsTheRfcSays(String pattern, String matching, String other) throws QueryException {
        assertThat(matcher(pattern)).accepts(matching).rejects(other);
    }

    @Test
    void aDotMatchesNeitherLineBreak() throws QueryException {
        assertThat(matcher(".")).accepts("\u2028").rejects("\n", "\r");
        assertThat(matcher("\\n\\r\\t")).accepts("\n\r\t");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\d",
                "(?:a)",
                "a*?",
                "a{2,1}",
                "a{,2}",
                "[b-a]",
                "[a-b-c]",
                "[]",
                "[a",
                "(a",
                "a)",
                "\\p{Greek}",
                "\\",
                "\uD800"
            })
    void whatOnlyOtherDialectsHaveIsInvalid(String pattern) {
        assertThat(IRegexp.isValid(pattern)).isFalse();
    }

    @Test
    void countsAboveThoseOfRe2AreExact() throws QueryException {
        assertThat(matcher("a{1500,2500}"))
                .accepts("a".repeat(1500), "a".repeat(2500))
                .rejects("a".repeat(1499), "a".repeat(2501));
        assertThat(matcher("a{1500,}")).accepts("a".repeat(3000)).rejects("a".repeat(1499));
    }

    @Test
    void aPatternThatIsTooLargeIsValidButIsNotRun() {
        assertThat(IRegexp.isValid("(a{900}){900}")).isTrue();
        assertThatExceptionOfType(QueryException.class).isThrownBy(() -> matcher("(a{900}){900}"));
    }
}
