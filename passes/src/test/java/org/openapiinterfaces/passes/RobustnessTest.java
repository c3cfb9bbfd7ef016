package org.openapiinterfaces.passes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;

class RobustnessTest {
    private static final String HEAD = "openapi: 3.1.0\ninfo: {title: Case, version: '1'}\n";
    private static final List<String> SPLINTERS = List.of(
            ":", ": ", "- ", "{", "}", "[", "]", ",", "\"", "'", "\n", "\t", "  ", "#", "&a ", "*a", "!", "|", "<<: ",
            "null", "%", "\\", "\u0000", "é", "---\n", "/");
    private static final List<JsonNode> STRAYS =
            Validators.json("""
            [null, true, false, 1, '', 'Get', '#', '#/', '%', 'A#Post', '\\u0000', [], {}, [null], ['a'], [{}], {'a': null}, {'$ref': '#'},
             {'$ref': '#/components'}, {'$ref': '#/components/schemas'}, {'$ref': '#/components/interfaces/'}, {'$ref': 'api.yml'}, {'$interface': 1}]
            """).valueStream().toList();

    private static List<Pipeline> pipelines;

    @Provide
    Arbitrary<Path> fixtures() throws IOException, ConfigurationException {
        List<Path> inputs;
        try (Stream<Path> files = Files.walk(Path.of("../fixtures"))) {
            inputs = files.filter(file -> file.endsWith("api.yml")).sorted().toList();
        }
        pipelines = newPipelines();
        return Arbitraries.of(inputs);
    }

    private static List<Pipeline> newPipelines() throws ConfigurationException {
        return List.of(OpenApiInterfaces.pipeline(), OpenApiInterfaces.parsePipeline("""
                add: [{pass: bundle}, {pass: derive-variants}, {pass: fold-enums}, {pass: generator-forms}, {pass: prune-unused},
                  {pass: hide, options: {markers: [x-internal, readOnly]}}]
                configure: {target-version: {target: 3.0}, split-variants: {open: true}}
                """));
    }

    private static void assertResultOrDiagnostics(List<Pipeline> pipelines, Path name, String text) {
        for (Pipeline pipeline : pipelines) {
            Conversion conversion = pipeline.convert(Input.text(name, text));
            assertThat(conversion.status())
                    .as("%s for %s", conversion.diagnostics(), text)
                    .isNotEqualTo(Conversion.Status.CRASHED);
            assertThat(conversion.succeeded())
                    .isEqualTo(conversion.diagnostics().stream().noneMatch(Diagnostic::isError));
        }
    }

    @Property(seed = "31", tries = 2000)
    void damagedTextGivesAResultOrDiagnostics(@ForAll("fixtures") Path fixture, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Files.readString(fixture));
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), random.nextBoolean() ? "" : Shape.pick(random, SPLINTERS));
        }
        assertResultOrDiagnostics(pipelines, fixture, text.toString());
    }

    @Property(seed = "32", tries = 4000)
    void aDamagedTreeGivesAResultOrDiagnostics(@ForAll("fixtures") Path fixture, @ForAll long seed) {
        Random random = new Random(seed);
        JsonNode tree = new SourceFiles(Limits.DEFAULT, null, diagnostic -> {})
                .entry(fixture)
                .tree();
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            List<ObjectNode> objects = new ArrayList<>();
            collectObjects(tree, objects);
            ObjectNode victim = Shape.pick(random, objects);
            ObjectNode donor = Shape.pick(random, objects);
            String key = Shape.pick(random, Nodes.keys(random.nextInt(4) == 0 ? donor : victim));
            victim.set(key, (random.nextInt(4) == 0 ? donor.iterator().next() : Shape.pick(random, STRAYS)).deepCopy());
        }
        assertResultOrDiagnostics(pipelines, fixture, tree.toString());
    }

    private static void collectObjects(JsonNode node, List<ObjectNode> objects) {
        if (node instanceof ObjectNode object && !object.isEmpty()) {
            objects.add(object);
        }
        node.forEach(child -> collectObjects(child, objects));
    }

    @Test
    void everyKeywordCanHaveAValueOfTheWrongShape() throws ConfigurationException {
        List<Pipeline> all = newPipelines();
        for (String keyword : Keywords.where(each -> true)) {
            for (String value : List.of("null", "1", "a", "[]", "[{}, a]", "{a: {}}", "{a: [{}]}")) {
                assertResultOrDiagnostics(all, Path.of("api.yml"), HEAD + """
                        components: {interfaces: {A: {members: {a: {mutable: true, schema: {"%s": %s}}}}}}
                        """.formatted(keyword, value));
            }
        }
    }

    @Test
    void fourHundredLevelsConvert() {
        String nested = "{type: object, properties: {a: ".repeat(200) + "{type: string}" + "}}".repeat(200);
        Conversion conversion = OpenApiInterfaces.pipeline()
                .convert(Input.text(
                        Path.of("api.yml"),
                        HEAD + "components: {interfaces: {Deep: {members: {a: {mutable: true, schema: " + nested
                                + "}}}}}"));
        assertThat(conversion
                        .document()
                        .root()
                        .at("/components/schemas/DeepMergePatch")
                        .findValuesAsText("title"))
                .filteredOn("Clear"::equals)
                .hasSize(201);
    }

    @Test
    void aChainOfFiveThousandIncludesConverts() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "    I%d: {$includes: I%d}\n".formatted(i, i + 1))
                .collect(joining());
        Conversion conversion = OpenApiInterfaces.pipeline()
                .convert(Input.text(
                        Path.of("api.yml"),
                        HEAD + "components:\n  interfaces:\n" + chain + "    I5000: {members: {id: {schema: true}}}"));
        assertThat(conversion.document().root().at("/components/schemas/I0/properties"))
                .hasToString("{\"id\":true}");
    }
}
