package org.openapiinterfaces.passes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.OutputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.output.OutputUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;

/** No pass changes what a plain document means. networknt resolves the references, validates, and finds the flags. */
class MeaningTest {
    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory(Path.of("target"), "meaning").toAbsolutePath();
        Files.createDirectory(folder.resolve("parts"));
    }

    @AfterProperty
    void removeFolder() throws IOException {
        for (String name : List.of("parts/other.json", "parts", "")) {
            Files.delete(folder.resolve(name));
        }
    }

    private JsonNode convert(RandomDocument source, String passes, String output)
            throws IOException, ConfigurationException {
        Files.writeString(folder.resolve("parts/other.json"), source.other.toString());
        Conversion conversion = OpenApiInterfaces.parsePipeline("add: [" + passes + "]")
                .convert(Input.text(folder.resolve("api.json"), source.entry.toString())
                        .withOutputFile(folder.resolve(output)));
        assertThat(conversion.diagnostics()).as("%s", source.entry).noneMatch(Diagnostic::failsStrictRun);
        return Validators.parse(conversion.text());
    }

    /** The validator knows no `components`, so they become definitions. */
    private Schema schema(JsonNode document, String file, String body, Map<String, JsonNode> otherFiles) {
        ObjectNode root = Validators.JSON.createObjectNode().set("$defs", document.at("/components/schemas"));
        root.putArray("allOf").add(document.at("/paths/~1a/post/" + body + "/content/application~1json/schema"));
        Map<String, String> texts = new HashMap<>();
        texts.put(address(file), root.toString().replace("#/components/schemas/", "#/$defs/"));
        otherFiles.forEach((name, tree) -> texts.put(address(name), tree.toString()));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(texts))
                .getSchema(SchemaLocation.of(address(file)));
    }

    private static String address(String file) {
        return "https://files.test/" + file;
    }

    @Property(seed = "41", tries = 600)
    void movingAndFoldingKeepWhatASchemaAccepts(@ForAll long seed) throws IOException, ConfigurationException {
        Random random = new Random(seed);
        RandomDocument source = new RandomDocument(random);
        String passes = Stream.of("bundle", "fold-enums", "prune-unused")
                .filter(pass -> random.nextBoolean())
                .map("{pass: %s}"::formatted)
                .collect(joining(", "));
        Map<String, JsonNode> files = Map.of("parts/other.json", source.other);
        Schema before = schema(source.entry, "api.json", "requestBody", files);
        JsonNode output = convert(source, passes, "out/deep/result.json");
        Schema after =
                schema(output, "out/deep/result.json", "requestBody", passes.contains("bundle") ? Map.of() : files);
        for (int i = 0; i < 30; i++) {
            JsonNode value = source.value(3);
            assertThat(after.validate(value).isEmpty())
                    .as("%s under %s and %s, which became %s", value, source.entry, source.other, output)
                    .isEqualTo(before.validate(value).isEmpty());
        }
    }

    @Property(seed = "42", tries = 1500)
    void aValidValueLessItsFlaggedPropertiesIsValidInThatForm(@ForAll long seed)
            throws IOException, ConfigurationException {
        RandomDocument source = new RandomDocument(new Random(seed));
        Schema whole = schema(source.entry, "api.json", "requestBody", Map.of("parts/other.json", source.other));
        JsonNode output = convert(source, "{pass: bundle}, {pass: derive-variants}", "result.json");
        Map<String, Schema> forms = Map.of(
                "readOnly", schema(output, "result.json", "requestBody", Map.of()),
                "writeOnly", schema(output, "result.json", "responses/200", Map.of()));
        for (int i = 0; i < 30; i++) {
            JsonNode value = source.value(3);
            OutputUnit result = whole.validate(
                    value,
                    OutputFormat.LIST,
                    context -> context.executionConfig(config ->
                            config.annotationCollectionEnabled(true).annotationCollectionFilter(forms::containsKey)));
            for (String flag : result.isValid() ? List.of("readOnly", "writeOnly") : List.<String>of()) {
                JsonNode less = without(flag, value, result);
                assertThat(forms.get(flag).validate(less))
                        .as(
                                "%s less its %s is %s, under %s and %s, which became %s",
                                value, flag, less, source.entry, source.other, output)
                        .isEmpty();
            }
        }
    }

    private static JsonNode without(String flag, JsonNode value, OutputUnit result) {
        JsonNode less = value.deepCopy();
        for (OutputUnit unit : Objects.requireNonNullElse(result.getDetails(), List.<OutputUnit>of())) {
            if (unit.getAnnotations() != null && unit.getAnnotations().containsKey(flag)) {
                com.fasterxml.jackson.core.JsonPointer place =
                        com.fasterxml.jackson.core.JsonPointer.compile(unit.getInstanceLocation());
                ((ObjectNode) less.at(place.head())).remove(place.last().getMatchingProperty());
            }
        }
        return less;
    }
}
