package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.fge.jsonpatch.JsonPatchException;
import com.github.fge.jsonpatch.mergepatch.JsonMergePatch;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** MergePatch accepts the smallest patch between any two Put values, and rejects patches that would break the resource. */
class MergePatchGuaranteeTest {
    enum Setup {
        DEFAULT("3.1.0", ""),
        SIBLING_KEYS("3.1.0", "configure: {discriminator-nulls: {mode: sibling-keys}}"),
        FOLDED_ENUMS("3.1.0", "add: [{pass: fold-enums}]"),
        DERIVED("3.1.0", "add: [{pass: derive-variants}]"),
        WRITTEN_IN_3_0("3.0.3", ""),
        LOWERED("3.1.0", "configure: {target-version: {target: 3.0}}"),
        FOR_GENERATORS(
                "3.1.0",
                "{add: [{pass: generator-forms}], configure: {discriminator-nulls: {mode: sibling-keys}, split-variants: {open: [Get]}}}"),
        LOWERED_FOR_GENERATORS("3.1.0", "{add: [{pass: generator-forms}], configure: {target-version: {target: 3.0}}}");

        final String version;
        final String pipeline;

        Setup(String version, String pipeline) {
            this.version = version;
            this.pipeline = pipeline;
        }
    }

    @Property(seed = "5", tries = 1600)
    void theLawHolds(@ForAll long seed, @ForAll Setup setup) throws JsonPatchException {
        Random random = new Random(seed);
        RandomApi api = new RandomApi(random, setup.version, !setup.pipeline.contains("sibling-keys"));
        JsonNode output = Validators.parse(
                Validators.convert(api.document, setup.pipeline).text());
        Predicate<JsonNode> isPut = Validators.of(output, "RootPut");
        Predicate<JsonNode> isPatch = Validators.of(output, random.nextBoolean() ? "RootMergePatch" : "RootEdit");
        for (int pair = 0; pair < 8; pair++) {
            JsonNode from = api.root.value(random);
            assertThat(isPut.test(from))
                    .as("Put accepts %s in %s", from, api.document)
                    .isTrue();
            holdToTheLaw(isPatch, api.root, from, random, api.document);
        }
    }

    @Property(seed = "6", tries = 800)
    void theLawHoldsForDerivedPatches(@ForAll long seed, @ForAll Setup setup) throws JsonPatchException {
        Random random = new Random(seed);
        ObjectNode document = (ObjectNode) Validators.json("""
        {'openapi': '3.1.0', 'paths': {'/a': {'patch': {'requestBody': {'content': {'application/merge-patch+json':
          {'schema': {'$ref': '#/components/schemas/Root'}}}}}}}}
        """);
        RandomSchemas schemas = new RandomSchemas(random, document.withObject("/components/schemas"), true, false);
        Typed top = schemas.typed(3, true);
        Shape root = new Shape.Struct(List.of(new Shape.Slot("top", top.shape(), true, true)), null, null);
        document.withObject("/components/schemas/Root")
                .put("type", "object")
                .withObjectProperty("properties")
                .set("top", top.schema());
        document.withArray("/components/schemas/Root/required").add("top");
        String pipeline = "{add: [{pass: derive-variants}%s], configure: {%s}}"
                .formatted(
                        setup.pipeline.contains("generator-forms") ? ", {pass: generator-forms}" : "",
                        setup.pipeline.contains("3.0")
                                ? "target-version: {target: 3.0}"
                                : setup.pipeline.contains("sibling-keys")
                                        ? "discriminator-nulls: {mode: sibling-keys}"
                                        : "");
        Predicate<JsonNode> isPatch = Validators.of(
                Validators.parse(Validators.convert(document, pipeline).text()), "RootMergePatch");
        for (int pair = 0; pair < 8; pair++) {
            holdToTheLaw(isPatch, root, root.value(random), random, document);
        }
    }

    private static void holdToTheLaw(
            Predicate<JsonNode> isPatch, Shape root, JsonNode from, Random random, JsonNode document)
            throws JsonPatchException {
        JsonNode to = root.value(random);
        JsonNode patch = root.patch(from, to);
        assertThat(JsonMergePatch.fromJson(patch).apply(from.deepCopy())).isEqualTo(to);
        assertThat(isPatch.test(patch))
                .as("MergePatch accepts %s in %s", patch, document)
                .isTrue();
        for (JsonNode wrong : root.wrongPatches(random, List.of())) {
            assertThat(isPatch.test(wrong))
                    .as("MergePatch refuses %s in %s", wrong, document)
                    .isFalse();
        }
    }
}
