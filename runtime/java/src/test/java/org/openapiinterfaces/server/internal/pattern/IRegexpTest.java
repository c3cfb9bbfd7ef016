package org.openapiinterfaces.server.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IRegexpTest {
    private static Predicate<String> matcher(String pattern) {
        return IRegexp.parse(pattern).orElseThrow()::matches;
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
            \\p{L}?a\\-\\}? a- a
            [-\\--a] A b
            """)
    void matchesAsTheRfcSays(String pattern, String matching, String other) {
        assertThat(matcher(pattern)).accepts(matching).rejects(other);
    }

    @Test
    void aDotMatchesNeitherLineBreak() {
        assertThat(matcher(".")).accepts("\u2028").rejects("\n", "\r");
        assertThat(matcher("\\n\\r\\t")).accepts("\n\r\t");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\d",
                "(?:a)",
                "a*?",
                "a{2}?",
                "a)|(b",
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
        assertThat(IRegexp.parse(pattern)).isEmpty();
    }

    @Test
    void largeCountsAreExact() {
        assertThat(matcher("a{1500,2500}"))
                .accepts("a".repeat(1500), "a".repeat(2500))
                .rejects("a".repeat(1499), "a".repeat(2501));
        assertThat(matcher("a{1500,}")).accepts("a".repeat(3000)).rejects("a".repeat(1499));
    }

    @Test
    void aPatternThatIsTooLargeIsValidButIsNotRun() {
        Predicate<String> tooLarge = matcher("(".repeat(30) + "ab" + ")+".repeat(30));
        assertThatExceptionOfType(IllegalArgumentException.class).isThrownBy(() -> tooLarge.test("ab"));
    }

    @Test
    void aSearchAmongManyNamesIsNotGivenUp() {
        IRegexp names = IRegexp.parse(
                        IntStream.range(0, 2000).mapToObj(i -> "name" + i + "x").collect(Collectors.joining("|")))
                .orElseThrow();
        assertThat(names.isFoundIn("n".repeat(500) + "name1999x!")).isTrue();
        assertThat(names.isFoundIn("n".repeat(500))).isFalse();
    }
}
