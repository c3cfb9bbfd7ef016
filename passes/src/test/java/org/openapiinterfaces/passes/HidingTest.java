package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.pipeline.Conversion;

/** Holds {@code hide} to its promise on random documents, alone and with the other optional passes. */
class HidingTest {
    private static final String HIDE = "{pass: hide, options: {markers: [x-internal]}}";

    @Property(seed = "61", tries = 400)
    void noHiddenNameIsLeftAndTheRestMeansWhatItDid(@ForAll long seed) {
        Random random = new Random(seed);
        RandomMarkedApi api = new RandomMarkedApi(random);
        String pipeline = random.nextBoolean()
                ? "add: [" + HIDE + "]"
                : """
          add: [%s, {pass: derive-variants, options: {patchBodies: all}}, {pass: generator-forms}]
          configure: {discriminator-nulls: {mode: sibling-keys}, target-version: {target: %s}}
          """.formatted(HIDE, random.nextBoolean() ? "3.0" : "same");
        Conversion conversion = Validators.convert(api.document, pipeline);
        JsonNode output = Validators.parse(conversion.text());

        assertThat(output.toString())
                .as("from %s", api.document)
                .doesNotContain("secret")
                .contains(api.visibleNames);
        // The chain ends with `check-references`, which would report a dangling reference.
        assertThat(conversion.diagnostics())
                .map(Diagnostic::code)
                .isSubsetOf("hidden-required", "required-dropped", "not-in-3-0");
        assertNoEmptyLists(output);
        api.responses.forEach((path, expected) -> {
            JsonNode item = output.get("paths").get(path);
            assertThat(item.at("/delete/parameters")
                            .valueStream()
                            .map(pointer ->
                                    output.at(pointer.get("$ref").textValue().substring(1))))
                    .containsExactlyElementsOf(item.at("/get/parameters"));
            JsonNode content = item.at("/get/responses/200/content/application~1json");
            assertThat(content.get("example")).isEqualTo(expected.visibleValue());
            Predicate<JsonNode> actual = Validators.of(output, content.get("schema"));
            Predicate<JsonNode> wanted = Validators.of(api.document, expected.visibleSchema());
            for (JsonNode value : variations(expected.visibleValue())) {
                assertThat(actual.test(value))
                        .as("%s for %s in %s", value, path, output)
                        .isEqualTo(wanted.test(value));
            }
        });
    }

    /** OpenAPI and JSON Schema need at least one item in these. */
    private static void assertNoEmptyLists(JsonNode output) {
        Stream.of("required", "oneOf", "anyOf", "allOf", "enum", "responses")
                .flatMap(key -> output.get("paths").findValues(key).stream())
                .forEach(list -> assertThat(list.isContainerNode() && list.isEmpty())
                        .as("%s", output)
                        .isFalse());
        assertThat(output.at("/components/schemas").toString())
                .doesNotContainPattern("\"(required|oneOf|anyOf|allOf|enum)\":\\[]");
    }

    /** A value, and each value that differs from it by one missing, extra or wrong property. */
    private static List<JsonNode> variations(JsonNode value) {
        List<JsonNode> all = new ArrayList<>(List.of(value, IntNode.valueOf(1)));
        if (value instanceof ObjectNode object) {
            all.add(object.deepCopy().put("extra", 1));
            object.forEachEntry((name, held) -> {
                all.add(object.deepCopy().without(name));
                variations(held).forEach(other -> all.add(object.deepCopy().set(name, other)));
            });
        } else if (value.isArray()) {
            variations(value.get(0))
                    .forEach(item -> all.add(Validators.JSON.createArrayNode().add(item)));
        }
        return all;
    }
}
