package org.openapiinterfaces.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;
import org.yaml.snakeyaml.scanner.ScannerImpl;

class ReadingTest {
    private final List<Diagnostic> reported = new ArrayList<>();

    private JsonNode read(byte[] bytes, Limits limits) {
        return new SourceFiles(limits, null, reported::add)
                .entry("in", new ByteArrayInputStream(bytes))
                .tree();
    }

    private JsonNode read(String text) {
        return read(text.getBytes(UTF_8), Limits.DEFAULT);
    }

    private String mistake(byte[] bytes, Limits limits) {
        try {
            read(bytes, limits);
            return reported.toString();
        } catch (Rejection rejection) {
            return rejection.diagnostic().toString();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NO",
                "on",
                "y",
                "1_000",
                "12:30",
                "2024-02-30",
                "007",
                "-007",
                "0b1",
                "1e",
                ".",
                "+",
                "a\u0085b",
                "a\u2028b",
                "a\tb"
            })
    void textStaysText(String text) {
        assertThat(read("a: " + text).get("a").textValue()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "1.10,1.10",
        "0x1F,31",
        "0o17,15",
        "+5,5",
        ".5,0.5",
        "1.,1.0",
        "1e3,1e3",
        "-0,-0",
        "123456789012345678901234567890,123456789012345678901234567890",
        "-.Inf,-.inf",
        "!!float 2,2"
    })
    void numbersKeepTheirDigits(String written, String literal) {
        JsonNode number = read("a: " + written).get("a");
        assertThat(number.isNumber()).isTrue();
        assertThat(number.asText()).isEqualTo(literal);
    }

    @Test
    void aliasesAndMergeKeysAreExpandedIntoSeparateCopies() {
        JsonNode tree = read("""
                a: &x {p: 1, q: [1]}
                b: &x {q: [2], r: 3}
                c: &y {r: 4, s: 5}
                d: {first: 0, <<: [*x, *y], s: 6}
                e: *x
                """);
        assertThat(tree.get("d")).hasToString("{\"first\":0,\"q\":[2],\"r\":3,\"s\":6}");
        ((ArrayNode) tree.at("/e/q")).add(9);
        assertThat(tree.at("/b/q")).hasSize(1);
        assertThat(Nodes.keyPosition(tree.get("e"))).hasToString("in:5:1");
    }

    @Test
    void whatYaml12AddedIsRead() {
        assertThat(read("a: {url: https://x.test/a?b=c}\nb: &x.y \"a\\/b\"\nc: *x.y"))
                .hasToString("{\"a\":{\"url\":\"https://x.test/a?b=c\"},\"b\":\"a/b\",\"c\":\"a/b\"}");
    }

    @Test
    void theNewEscapesCountOnlyInDoubleQuotes() {
        assertThat(read("""
            - "\\/a\\/\\/ \\\\/ \\\\\\/ \\\t|\\\\\t|"
            - '\\/ "\\/'
            - a"\\/
            - |
              "\\/
            """))
                .map(JsonNode::textValue)
                .containsExactly("/a// \\/ \\/ \t|\\\t|", "\\/ \"\\/", "a\"\\/", "\"\\/\n");
    }

    @Test
    void readingDoesNotChangeHowOtherCodeParsesYaml() {
        assertThat(read("a: \"\\/\"").get("a").textValue()).isEqualTo("/");
        assertThat(ScannerImpl.ESCAPE_REPLACEMENTS).doesNotContainKeys('/', '\t');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            ignoreLeadingAndTrailingWhitespace = false,
            quoteCharacter = '`',
            value = {
                "[?x, a ?b, ? c]~[\"?x\",\"a ?b\",{\"c\":null}]",
                "{?a: 1}~{\"?a\":1}",
                "[&a:b 1, *a:b]~[1,1]",
                "- |+¶   ~[\"\\n\"]",
                "- |¶  x¶   ~[\"x\\n \\n\"]"
            })
    void formsThatTheScannerWouldMisreadAreReadRight(String text, String expected) {
        assertThat(read(text.replace('¶', '\n'))).hasToString(expected);
    }

    @Test
    void keysCanHaveAnchorsAndBeAliases() {
        assertThat(read("&k 0x10: &v text\n*v : *k\nc: {*k : 1}"))
                .hasToString("{\"0x10\":\"text\",\"text\":16,\"c\":{\"0x10\":1}}");
    }

    @Test
    void tabsAreAllowedWhereTheyDoNotIndent() {
        assertThat(read("a:\t1\t# note\n\t\nb: |\n  \tx\n  \t\nc: [1,\t2]\t\n"))
                .hasToString("{\"a\":1,\"b\":\"\\tx\\n\\t\\n\",\"c\":[1,2]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingAndLineEndGivesTheSameTree(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                String text = mark + "a: |\n  Café 🙂\n🙂: b\n".replace("\n", lineEnd);
                JsonNode tree = read(text.getBytes(Charset.forName(encoding)), Limits.DEFAULT);
                assertThat(tree.get("a").textValue()).isEqualTo("Café 🙂\n");
                assertThat(Nodes.position(tree.get("🙂"))).hasToString("in:3:4");
            }
        }
    }

    @Test
    void jsonIsToldByContentAndKeepsPositions() {
        JsonNode tree = read("{\n\t\"a\\/b\": [1.50]\n}");
        assertThat(tree.get("a/b").get(0).asText()).isEqualTo("1.50");
        assertThat(Nodes.position(tree.get("a/b").get(0))).hasToString("in:2:11");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            200: a¶"200": b              | in:2:1: error[duplicate-key]
            {"a": 1, "a": 2}             | in:1:10: error[duplicate-key]
            a: 1¶---¶b: 2                | in:2:1: error[second-document]
            {"a": 1} {"b": 2}            | in:1:10: error[second-document]
            a: !Ref b                    | in:1:4: error[unknown-tag]
            a:¶→b: 1                     | in:2:1: error[tab-indentation]
            {"a": [1,]}                  | in:1:9: error[trailing-comma]
            {"a": 1,¶}                   | in:1:8: error[trailing-comma]
            {"a": 1 /* note */}          | JSON has no comments
            {"a": tru}                   | error[syntax]
            {"a": [1                     | the JSON ends with
            a: [1¶                       | in:1:4: error[syntax]: a quote or bracket is never closed
            a: b: c                      | a key cannot start here
            a: 1¶<<<<<<< HEAD¶b: 2       | in:2:1: error[merge-conflict]
            a: *b                        | in:1:4: error[unknown-alias]
            a: &b [*b]                   | in:1:8: error[unknown-alias]
            a:¶\u00A0\u00A0b: 1          | in:2:1: error[invisible-character]: U+00A0
            a: b\u001Bc                  | in:1:5: error[invisible-character]
            ```yaml¶a: 1¶```             | Markdown code fence
            a:\u00A01¶b: 2               | in:1:3: error[invisible-character]
            a: {{b}}                     | a key must be text
            a: 1e99999999999             | out of range
            """)
    void mistakesAreNamedAndLocated(String text, String expected) {
        assertThat(mistake(text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8), Limits.DEFAULT))
                .contains(expected);
    }

    @Test
    void aLargeFileIsReadWholeAndItsFirstMistakeIsTheOneReported() {
        String large = IntStream.range(0, 50_000)
                .mapToObj(i -> "key" + i + ": value\n")
                .collect(joining());
        assertThat(Nodes.position(read(large).get("key49999"))).hasToString("in:50000:11");
        assertThat(mistake((large + "a: *b\nc: 1\nd: @").getBytes(UTF_8), Limits.DEFAULT))
                .startsWith("in:50001:4: error[unknown-alias]");
        assertThat(mistake((large + "d: @").getBytes(UTF_8), Limits.DEFAULT)).startsWith("in:50001:4: error[syntax]");
    }

    @Test
    void aLegacyCodePageIsNamed() {
        assertThat(mistake("a: 1\nb: Café".getBytes(StandardCharsets.ISO_8859_1), Limits.DEFAULT))
                .contains("in:2:7: error[encoding]", "0xE9", "Windows-1252");
    }

    @Test
    void eachLimitRefusesAndCanBeRaised() {
        byte[] text = "a: &a [[1, 2]]\nb: [*a, *a]".getBytes(UTF_8);
        assertThat(mistake(text, new Limits(text.length - 1, 4, 8))).contains("file-too-large");
        assertThat(mistake(text, new Limits(text.length, 3, 8))).contains("in:2:5: error[too-deep]");
        assertThat(mistake(text, new Limits(text.length, 4, 7))).contains("in:2:9: error[too-many-alias-nodes]");
        assertThat(read(text, new Limits(text.length, 4, 8)).at("/b/1/0/1").intValue())
                .isEqualTo(2);
    }

    @Test
    void anAliasBombIsRefusedBeforeItIsExpanded() {
        String bomb = "a0: &a0 {k: v}\n"
                + IntStream.range(1, 60)
                        .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                        .collect(joining());
        assertThat(mistake(bomb.getBytes(UTF_8), Limits.DEFAULT)).contains("too-many-alias-nodes");
    }
}
