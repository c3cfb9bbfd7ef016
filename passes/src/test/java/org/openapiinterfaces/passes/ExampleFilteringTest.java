package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.tree.Nodes;

/** An example loses exactly its hidden, read-only or write-only properties, behind every keyword. */
class ExampleFilteringTest {
    private static final String BODY = "/paths/~1a/post/requestBody/content/application~1json";
    private static final String RESPONSE = "/paths/~1a/post/responses/200/content/application~1json";

    @Test
    void theSamplesUseEveryKeywordOfTheTable() {
        Set<String> carried = new RandomExample(new Random(0), "readOnly").carriers.keySet();
        for (Keyword keyword : Keyword.all()) {
            if (keyword.holdsSchemas() || keyword.holds() == Keyword.Holds.REFERENCE) {
                assertThat(carried).contains(keyword.name());
            } else if (!carried.contains(keyword.name()) && !RandomExample.ALSO_WRITTEN.contains(keyword.name())) {
                assertThat(Nodes.keys(RandomExample.OTHER_KEYWORDS)).contains(keyword.name());
            }
        }
    }

    @Property(seed = "81", tries = 600)
    void hiding(@ForAll long seed) {
        JsonNode output = check(seed, "x-internal", "{pass: hide, options: {markers: [x-internal]}}", RESPONSE);
        assertThat(output.toString()).doesNotContain("SECRET", "x-internal");
    }

    @Property(seed = "82", tries = 600)
    void responses(@ForAll long seed) {
        JsonNode output = check(seed, "writeOnly", "{pass: derive-variants}", RESPONSE);
        // A component that only an `if` refers to is not a response, and stays as it is.
        assertThat((output.findValues("if").toString().matches(".*(#|mapping).*") ? output.get("paths") : output)
                        .toString())
                .doesNotContain("SECRET");
    }

    @Property(seed = "83", tries = 400)
    void requests(@ForAll long seed) {
        check(seed, "readOnly", "{pass: derive-variants}", BODY);
    }

    @Property(seed = "84", tries = 400)
    void variants(@ForAll long seed) {
        Random random = new Random(seed);
        RandomExample examples = new RandomExample(random, "readOnly");
        RandomExample.Sample sample = new RandomExample.Sample(
                (ObjectNode) json("{'$interface': 'Item#SameAsInterface'}"),
                json("{'id': 1, 'name': 'n'}"),
                json("{'name': 'n'}"));
        // `#SameAsInterface` has a meaning only inside the member, and not behind a reference.
        List<String> inline = examples.carriers.keySet().stream()
                .filter(keyword -> !keyword.matches("\\$.*|definitions|discriminator"))
                .toList();
        for (int i = 0; i < 3; i++) {
            sample = examples.carriers
                    .get(inline.get(random.nextInt(inline.size())))
                    .apply(sample);
        }
        JsonNode document = json("""
                {'openapi': '3.1.0', 'components': {'interfaces': {
                  'Item': {'members': {'id': {'schema': {}}, 'name': {'mutable': true, 'schema': {}}}},
                  'Holder': {'members': {'id': {'mutable': true, 'schema': %s}}, 'examples': [{'id': %s}]}}}}
                """.formatted(sample.schema(), sample.value()));
        JsonNode schemas =
                Validators.parse(Validators.convert(document, "{}").text()).at("/components/schemas");
        assertThat(schemas.at("/Holder/examples/0/id")).isEqualTo(sample.value());
        assertThat(schemas.at("/HolderPut/examples/0/id")).as("%s", document).isEqualTo(sample.filtered());
    }

    private static JsonNode check(long seed, String flag, String pass, String place) {
        Random random = new Random(seed);
        RandomExample examples = new RandomExample(random, flag);
        RandomExample.Sample sample = examples.sample(4);
        ObjectNode document = (ObjectNode) json("{'openapi': '3.1.0'}");
        document.withObjectProperty("components").set("schemas", examples.components);
        document.withObject("/paths/~1a/post").putObject("responses").putObject("200");
        ObjectNode content = document.withObject(place).set("schema", sample.schema());
        boolean isShared = random.nextBoolean();
        if (isShared) {
            document.withObject("/components/examples/Shared").set("value", sample.value());
            content.withObject("/examples/one").put("$ref", "#/components/examples/Shared");
        } else {
            content.set("example", sample.value());
        }
        JsonNode output = Validators.parse(
                Validators.convert(document, "add: [" + pass + "]").text());
        assertThat(output.at(isShared ? "/components/examples/Shared/value" : place + "/example"))
                .as("%s", document)
                .isEqualTo(sample.filtered());
        return output;
    }
}
