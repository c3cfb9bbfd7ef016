package org.openapiinterfaces.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.internal.tree.LocatedNumber;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;
import org.yaml.snakeyaml.Yaml;

class RoundTripTest {
    private static final List<String> TRICKY = List.of(
            "y",
            "No",
            "ON",
            "null",
            "~",
            "<<",
            "=",
            "0",
            "7",
            "_",
            "1_0",
            "0x",
            "0o",
            "0b",
            "e",
            "E",
            ".",
            "...",
            "---",
            "+",
            "-",
            ":",
            "12:30",
            "2020-01-01",
            "T10:00:00",
            ".inf",
            ".NaN",
            " ",
            "  ",
            "\n",
            "\n\n",
            "\t",
            "\r",
            "#",
            ": ",
            " #",
            "'",
            "\"",
            "\\",
            "|",
            ">",
            "&",
            "*",
            "!",
            "%",
            "?",
            ",",
            "[",
            "{",
            "a",
            "é",
            "🙂",
            "\u0085",
            "\u00A0",
            "\u2028",
            "\u200B",
            "\uFEFF",
            "\u0000",
            "\u007F",
            "k".repeat(600));

    @Provide
    Arbitrary<JsonNode> trees() {
        Arbitrary<String> texts = Arbitraries.of(TRICKY).list().ofMaxSize(4).map(parts -> String.join("", parts));
        Origin nowhere = new Origin(null, 0, 0);
        Arbitrary<JsonNode> scalars = Arbitraries.oneOf(List.<Arbitrary<? extends JsonNode>>of(
                texts.map(TextNode::valueOf),
                texts.map(TextNode::valueOf),
                Arbitraries.of("0", "-7", "1.10", "1e3", "2E-7", "1.5e+10", "123456789012345678901234567890")
                        .map(literal -> new LocatedNumber(literal, nowhere)),
                Arbitraries.<JsonNode>of(BooleanNode.TRUE, BooleanNode.FALSE, NullNode.instance)));
        Function<Arbitrary<JsonNode>, Arbitrary<JsonNode>> objects = inner -> Arbitraries.maps(texts, inner)
                .ofMaxSize(4)
                .map(map -> JsonNodeFactory.instance.objectNode().setAll(map));
        return objects.apply(Arbitraries.recursive(
                () -> scalars,
                inner -> Arbitraries.oneOf(List.of(
                        scalars,
                        objects.apply(inner),
                        inner.list()
                                .ofMaxSize(3)
                                .<JsonNode>map(items ->
                                        JsonNodeFactory.instance.arrayNode().addAll(items)))),
                3));
    }

    @Property(seed = "11", tries = 2000)
    void ourReaderGetsBackWhatWeWrite(@ForAll("trees") JsonNode tree, @ForAll Format format) {
        JsonNode read = new SourceFiles(Limits.DEFAULT, null, diagnostic -> {
                    throw new AssertionError(diagnostic);
                })
                .entry(
                        "out",
                        new ByteArrayInputStream(TreeWriter.write(tree, format).toArray()))
                .tree();
        assertThat(read).isEqualTo(tree);
        assertThat(Nodes.keys(read)).isEqualTo(Nodes.keys(tree));
    }

    @Property(seed = "12", tries = 2000)
    void aYaml11ReaderGetsBackWhatWeWrite(@ForAll("trees") JsonNode tree) {
        Object loaded = new Yaml().load(TreeWriter.write(tree, Format.YAML).text());
        assertThat(plain(loaded)).isEqualTo(plain(new ObjectMapper().convertValue(tree, Object.class)));
    }

    /** Numbers as doubles, which is all that both sides have in common. */
    private static Object plain(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new HashMap<>();
            map.forEach((key, held) -> copy.put(key, plain(held)));
            return copy;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(RoundTripTest::plain).toList();
        }
        return value instanceof Number number ? (Object) number.doubleValue() : value;
    }

    @Test
    void severalLinesAreWrittenAsABlock() {
        ObjectNode tree = JsonNodeFactory.instance
                .objectNode()
                .put("a", "one\n\ntwo\n")
                .put("b", "3.1.0")
                .put("200", "1:30");
        assertThat(TreeWriter.write(tree, Format.YAML).text())
                .endsWith("\na: |\n  one\n\n  two\nb: 3.1.0\n\"200\": \"1:30\"\n");
    }

    @Test
    void jsonRefusesInfinity() {
        JsonNode tree = JsonNodeFactory.instance.arrayNode().add(Double.POSITIVE_INFINITY);
        assertThatThrownBy(() -> TreeWriter.write(tree, Format.JSON)).hasMessageContaining("not-json");
    }
}
