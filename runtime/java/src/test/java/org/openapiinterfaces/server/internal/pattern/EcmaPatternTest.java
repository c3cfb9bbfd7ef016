package org.openapiinterfaces.server.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class EcmaPatternTest {
    private static final String NODE = """
            const cases = JSON.parse(require('fs').readFileSync(0, 'utf8'));
            const compile = (p, flags) => { try { return new RegExp(p, flags) } catch { return null } };
            // Node also tries to match between the halves of a surrogate pair, which the standard does not.
            const find = (r, text) => {
              for (let i = 0; i <= text.length; i += r.unicode && text.codePointAt(i) > 0xffff ? 2 : 1) {
                r.lastIndex = i;
                if (r.test(text)) return 'FOUND';
              }
              return 'NOT_FOUND';
            };
            console.log(JSON.stringify(cases.map(([p, texts]) => {
              const r = compile(p, 'uy') ?? compile(p, 'y');
              return r ? texts.map(text => find(r, text)) : ['invalid'];
            })));
            """;

    private static final List<String> ATOMS = List.of(
            "a",
            "a",
            "a",
            "b",
            "b",
            "-",
            ".",
            "é",
            "😀",
            "\\d",
            "\\D",
            "\\w",
            "\\W",
            "\\s",
            "\\S",
            "\\n",
            "[ab]",
            "[^a]",
            "[a-c]",
            "[]",
            "[^]",
            "[a\\-c]",
            "[[\\]]",
            "[\\b]",
            "[😀-😎]",
            "[a-]",
            "[^\\W]",
            "\\x61",
            "\\u0062",
            "\\u{1F600}",
            "\\uD83D\\uDE00",
            "\\cJ",
            "\\0",
            "\\.",
            "\\/");
    private static final List<String> ODD = List.of(
            "\\-",
            "\\_",
            "{",
            "}",
            "]",
            "[\\w-a]",
            "[c-a]",
            "\\c",
            "[\\c1]",
            "\\8",
            "\\141",
            "\\x6",
            "\\u12",
            "\\k",
            "[\\k]",
            "[\\B]",
            "(",
            ")",
            "[",
            "*",
            "{2}",
            "{,2}",
            "(?",
            "(?P<n>a)",
            "\\a",
            "[\\1]",
            "a{2,1}");
    private static final List<String> LETTERS =
            List.of("a", "a", "a", "b", "b", "c", "-", "_", "1", " ", "\n", "é", "😀", "\u3000", "]", "\\", "\0");

    @Property(seed = "71", tries = 10, shrinking = ShrinkingMode.OFF)
    void agreesWithNodeOnRandomPatterns(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Map<String, List<String>> cases = new LinkedHashMap<>();
        while (cases.size() < 5_000) {
            String pattern = pattern(random, 3);
            cases.put(
                    random.nextBoolean() ? "^(?:" + pattern + ")$" : pattern,
                    Stream.generate(() -> text(random)).limit(12).toList());
        }
        assertSameAsNode(cases);
    }

    @Test
    void agreesWithNodeOnUnicodeProperties() throws Exception {
        List<String> texts = "aZ9_ \t\n-€+^([«»éßǅʰ中あアΩЖع٣Ⅷ½😀Ａｆ\u0301\u00ad\u00a0\u2028\ue000"
                .codePoints()
                .mapToObj(Character::toString)
                .toList();
        Map<String, List<String>> cases = new LinkedHashMap<>();
        for (String name : """
                L Letter Lu Uppercase_Letter Ll Lt Lm Lo LC Cased_Letter M Mark Mn N Number Nd digit Decimal_Number Nl No P punct Punctuation
                Pc Pd Ps Pi Pf S Symbol Sc Currency_Symbol Sm Sk So Z Zs Zl C Cc cntrl Cf Co Any ASCII Assigned Alphabetic Alpha Lower
                Lowercase Upper Uppercase White_Space space Hex_Digit AHex Ideographic ID_Start ID_Continue gc=Lu General_Category=Letter
                Script=Greek sc=Cyrl Script=Han Script=Latin sc=Hiragana
                """.strip().split("\\s+", -1)) {
            cases.put("^\\p{" + name + "}$", texts);
            cases.put("^[^a\\P{" + name + "}]$", texts);
        }
        assertSameAsNode(cases);
    }

    @Test
    void longTextsAndLargeCountsNeedNoStackAndFewSteps() {
        String text = "a-".repeat(500_000);
        assertThat(EcmaPattern.compile("^(?!-)(?:[a-z]|-)+$").find(text)).isEqualTo(EcmaPattern.Result.FOUND);
        assertThat(EcmaPattern.compile("[a-z-]{2048,1000000}@").find(text)).isEqualTo(EcmaPattern.Result.NOT_FOUND);
        assertThat(EcmaPattern.compile("^(a+)+$").find("a".repeat(1000) + "!")).isEqualTo(EcmaPattern.Result.NOT_FOUND);
    }

    @Test
    void whatIsTooCostlyIsSaid() {
        assertThat(EcmaPattern.compile("^(a+)+\\1$").find("a".repeat(50) + "!")).isEqualTo(EcmaPattern.Result.UNKNOWN);
        assertThatThrownBy(() -> EcmaPattern.compile("(".repeat(30) + "ab" + ")+".repeat(30)))
                .hasMessageContaining("too costly");
    }

    @Test
    void aGroupCanBeRepeatedAnyNumberOfTimes() {
        EcmaPattern words = EcmaPattern.compile("^(\\w+\\s*){1,1000}$");
        EcmaPattern text = EcmaPattern.compile("^(.|\\s){0,65535}$");

        assertThat(words.find("some words ".repeat(150))).isEqualTo(EcmaPattern.Result.FOUND);
        assertThat(words.find("some words ".repeat(500))).isEqualTo(EcmaPattern.Result.FOUND);
        assertThat(words.find("some words ".repeat(500) + "more")).isEqualTo(EcmaPattern.Result.NOT_FOUND);
        assertThat(text.find("a \n".repeat(21_845))).isEqualTo(EcmaPattern.Result.FOUND);
        assertThat(text.find("a \n".repeat(21_845) + "a")).isEqualTo(EcmaPattern.Result.NOT_FOUND);
        assertThat(EcmaPattern.compile("^((ab){1000}){3}$").find("ab".repeat(3000)))
                .isEqualTo(EcmaPattern.Result.FOUND);
        assertThat(EcmaPattern.compile("^((ab){1000}){3}$").find("ab".repeat(2999)))
                .isEqualTo(EcmaPattern.Result.NOT_FOUND);
    }

    @Test
    void twoHabitsOfOtherDialectsKeepTheirMeaning() {
        assertThat(EcmaPattern.compile("^[\\p{L}\\_]+$").find("é_")).isEqualTo(EcmaPattern.Result.FOUND);
        assertThat(EcmaPattern.compile("(?i)^[a-c]x$").find("BX")).isEqualTo(EcmaPattern.Result.FOUND);
        assertThat(EcmaPattern.compile("(?i)^[^a]$").find("A")).isEqualTo(EcmaPattern.Result.NOT_FOUND);
    }

    private static String pattern(Random random, int depth) {
        StringBuilder pattern = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            pattern.append(
                    switch (random.nextInt(depth == 0 ? 12 : 20)) {
                        case 0 -> pick(random, List.of("^", "$", "\\b", "\\B", "|", "|"));
                        case 1 -> random.nextInt(3) == 0 ? pick(random, ODD) : "|";
                        case 2 -> pick(random, List.of("\\1", "\\1", "\\2", "\\k<n>"));
                        case 12, 13, 14, 15, 16, 17, 18, 19 ->
                            pick(random, List.of("(", "(", "(", "(?:", "(?<n>", "(?=", "(?!", "(?<=", "(?<!"))
                                    + pattern(random, depth - 1) + ")";
                        default -> pick(random, ATOMS.subList(0, random.nextBoolean() ? 7 : ATOMS.size()));
                    });
            if (random.nextInt(3) == 0) {
                pattern.append(pick(
                        random,
                        List.of("*", "+", "?", "*?", "+?", "??", "{2}", "{0}", "{0,2}", "{2,3}", "{2,}", "{1,2}?")));
            }
        }
        return pattern.toString();
    }

    private static String text(Random random) {
        List<String> letters = LETTERS.subList(0, random.nextBoolean() ? 5 : LETTERS.size());
        return String.join(
                "",
                Stream.generate(() -> pick(random, letters))
                        .limit(random.nextInt(6))
                        .toList());
    }

    private static String pick(Random random, List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static void assertSameAsNode(Map<String, List<String>> cases) throws Exception {
        Process node;
        try {
            node = new ProcessBuilder("node", "-e", NODE)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException missing) {
            node = abort("Node is not installed");
        }
        new ObjectMapper()
                .writeValue(
                        node.getOutputStream(),
                        cases.entrySet().stream()
                                .map(each -> List.of(each.getKey(), each.getValue()))
                                .toList());
        Iterator<JsonNode> answers =
                new ObjectMapper().readTree(node.getInputStream()).iterator();
        cases.forEach((pattern, texts) -> {
            List<String> expected =
                    answers.next().valueStream().map(JsonNode::asText).toList();
            List<String> found = new ArrayList<>(ours(pattern, texts));
            // Only a back reference needs backtracking, which may run out of steps. That must be said, and is then no
            // wrong answer.
            for (int i = 0; i < found.size() && i < expected.size() && pattern.matches("(?s).*\\\\[1-9k].*"); i++) {
                if (found.get(i).equals("UNKNOWN") && !expected.contains("invalid")) {
                    found.set(i, expected.get(i));
                }
            }
            assertThat(found).as("%s on %s", pattern, texts).isEqualTo(expected);
        });
    }

    private static List<String> ours(String pattern, List<String> texts) {
        try {
            EcmaPattern compiled = EcmaPattern.compile(pattern);
            return texts.stream().map(text -> compiled.find(text).name()).toList();
        } catch (IllegalArgumentException invalid) {
            return List.of("invalid");
        }
    }
}
