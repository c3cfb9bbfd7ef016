package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Output;

/** Each variant accepts its part of a valid resource, and every example in the output fits its schema. */
class VariantGuaranteeTest {
    private static final List<String> PIPELINES =
            List.of("", "outputFor: docs", "outputFor: generators", "configure: {target-version: {target: 3.0}}");

    @Property(seed = "33", tries = 150)
    void eachVariantAcceptsItsPart(@ForAll long seed) {
        Random random = new Random(seed);
        RandomVariants api = new RandomVariants(random);
        List<JsonNode> resources =
                Stream.generate(() -> api.value(api.root)).limit(4).toList();
        api.declared("Root").putArray("examples").addAll(resources).add(damaged(resources.get(0), random));

        JsonNode output =
                Validators.parse(Validators.convert(api.document, PIPELINES.get(random.nextInt(PIPELINES.size())))
                        .text());

        for (String variant : List.of("Get", "Post", "Put")) {
            String name = "Root" + variant.replace("Get", "");
            List<JsonNode> parts = resources.stream()
                    .map(resource -> api.part(api.root, resource, variant))
                    .toList();
            assertThat(parts).as("%s of %s", name, api.document).allMatch(Validators.of(output, name));
            // An example loses nothing that fits. Without a discriminator, it also loses what any possible branch
            // leaves out.
            if (variant.equals("Get") && !parts.get(0).toString().contains("\"is")) {
                JsonNode schema = output.at("/components/schemas/Root");
                assertThat(
                                schema.has("example")
                                        ? schema.get("example")
                                        : schema.path("examples").path(0))
                        .as("%s", api.document)
                        .isEqualTo(parts.get(0));
            }
        }
        assertExamplesFit(output, api.document.toString());
    }

    @Test
    void theExamplesOfTheGoldenOutputsFit() throws IOException {
        int checked = 0;
        try (Stream<Path> files = Files.walk(Path.of("../fixtures"))) {
            for (Path file : files.filter(each -> each.getFileName().toString().matches("output.*approved[.]yml"))
                    .toList()) {
                JsonNode output = new YAMLMapper().readTree(file.toFile());
                // The output of a single pass can still have interfaces, or patches that are not yet partial.
                // The validator cannot read a relative `$id`.
                if (Stream.of("$interface", "$partial", "$id").allMatch(key -> output.findValue(key) == null)
                        && output.at("/components/schemas").size() > 0) {
                    checked += assertExamplesFit(output, file.toString());
                }
            }
        }
        assertThat(checked).isPositive();
    }

    /** Returns how many there are. */
    private static int assertExamplesFit(JsonNode output, String context) {
        List<Site> schemas = Output.allSchemas(
                new Document((ObjectNode) output, Path.of("api.json").toAbsolutePath()));
        int count = 0;
        for (Site schema : schemas) {
            List<JsonNode> examples = Stream.concat(
                            schema.value().path("examples").valueStream(),
                            Stream.ofNullable(schema.value().get("example")))
                    .toList();
            if (!examples.isEmpty()) {
                assertThat(examples)
                        .as("%s in %s", schema.pointer(), context)
                        .allMatch(Validators.of(output, schema.value()));
            }
            count += examples.size();
        }
        return count;
    }

    /** A copy in which some members are missing, or have a value of the wrong type. */
    private static JsonNode damaged(JsonNode value, Random random) {
        if (value.isArray()) {
            return Validators.JSON
                    .createArrayNode()
                    .addAll(value.valueStream()
                            .map(item -> damaged(item, random))
                            .toList());
        }
        ObjectNode copy = Validators.JSON.createObjectNode();
        value.forEachEntry((key, held) -> {
            if (random.nextInt(10) > 0) {
                copy.set(key, random.nextInt(10) == 0 ? Validators.json("0.5") : damaged(held, random));
            }
        });
        return value.isObject() ? copy : value;
    }
}
