package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.openapiinterfaces.server.SharedCase.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.testkit.Approval;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/**
 * Runs the cases in {@code runtime/cases}, which the library of each language has to pass. A case runs on the contract of its folder, and
 * unless it has {@code needsContract}, also on the converted documents. {@code -Dapprove} rewrites the contracts.
 */
class SharedCasesTest {
    private static final Set<String> FIELDS = Set.of(
            "name",
            "resource",
            "method",
            "stored",
            "body",
            "before",
            "after",
            "value",
            "status",
            "pointers",
            "throws",
            "exactNumbers",
            "needsContract");

    private static final ObjectMapper YAML = new YAMLMapper();
    private static final Comparator<JsonNode> BY_VALUE = (one, other) -> one.isNumber() && other.isNumber()
            ? one.decimalValue().compareTo(other.decimalValue())
            : one.equals(other) ? 0 : 1;

    /** One output of the converter. A document lacks the option {@code resources}, so that comes with it. */
    private record Output(String name, Contract contract, JsonNode resources) {
        Resource resource(String resource) {
            JsonNode schemas = resources.path(resource);
            if (schemas.isMissingNode()) {
                return SharedCase.resource(contract, resource);
            }
            return contract.resource(
                    schemas.required("get").asText(),
                    schemas.required("post").asText(),
                    schemas.required("put").asText(),
                    schemas.required("patch").asText());
        }
    }

    @TestFactory
    List<DynamicNode> cases() throws IOException, ConfigurationException {
        List<DynamicNode> tests = new ArrayList<>();
        for (Path folder : SharedCase.folders()) {
            tests.add(dynamicContainer(folder.getFileName().toString(), testsOf(folder)));
        }
        return tests;
    }

    @TestFactory
    Stream<DynamicNode> invalidContracts() throws IOException {
        return JSON.readTree(SharedCase.FOLDER.resolve("invalid-contracts.json").toFile())
                .valueStream()
                .map(each -> dynamicTest(
                        each.required("name").asText(),
                        () -> assertThatThrownBy(
                                        () -> Contract.read(
                                                each.path("contract").toString()),
                                        "%s",
                                        each)
                                .isInstanceOf(IllegalArgumentException.class)
                                .hasMessageStartingWith("The contract ")));
    }

    private static List<DynamicNode> testsOf(Path folder) throws IOException, ConfigurationException {
        Path file = folder.resolve("pipeline.yml");
        ObjectNode pipeline =
                (ObjectNode) YAML.readTree(Files.exists(file) ? Files.readString(file) : "outputFor: runtime");
        String contract = convert(folder, pipeline);
        Output ofContract = new Output("the contract", Contract.read(contract), JSON.missingNode());
        List<Output> others = otherOutputs(folder, pipeline);

        List<DynamicNode> tests = new ArrayList<>();
        tests.add(dynamicTest(
                "contract.json is current",
                () -> Approval.ofEnvironment().verify(folder.resolve("contract.json"), contract)));
        for (JsonNode each : JSON.readTree(folder.resolve("cases.json").toFile())) {
            List<Output> outputs = Stream.concat(
                            Stream.of(ofContract),
                            each.path("needsContract").asBoolean() ? Stream.empty() : others.stream())
                    .toList();
            tests.add(dynamicTest(each.required("name").asText(), () -> check(folder, each, outputs)));
        }
        return tests;
    }

    private static List<Output> otherOutputs(Path folder, ObjectNode pipeline)
            throws IOException, ConfigurationException {
        JsonNode resources = pipeline.at("/configure/runtime-contract/resources");
        ObjectNode common = pipeline.deepCopy().without("outputFor");
        common.withObject("/configure").remove("runtime-contract");
        List<Output> outputs = new ArrayList<>();
        for (String settings : otherSettings(folder.getFileName().toString())) {
            JsonNode merged = YAML.readerForUpdating(common.deepCopy()).readValue(settings);
            outputs.add(new Output("the output of " + settings, Contract.read(convert(folder, merged)), resources));
        }
        return outputs;
    }

    /** Each is laid over the pipeline of the folder. All of them together are slow, so they need {@code -Dfull}. */
    private static List<String> otherSettings(String folder) {
        if (!Boolean.getBoolean("full")) {
            return List.of("{}");
        }
        List<String> settings = new ArrayList<>(List.of("{}", "{outputFor: generators}", "{outputFor: docs}"));
        // These two have keywords that 3.0 lacks.
        if (!folder.equals("keywords-2020-12") && !folder.equals("bounded-work")) {
            settings.add("{configure: {target-version: {target: '3.0'}}}");
            settings.add("{outputFor: generators, configure: {target-version: {target: '3.0'}}}");
        }
        // No case of this one depends on whether its schemas are open.
        if (folder.equals("orders")) {
            settings.add("{configure: {split-variants: {open: true}}}");
            settings.add("{outputFor: runtime, configure: {split-variants: {open: true}}}");
        }
        return settings;
    }

    private static String convert(Path folder, JsonNode pipeline) throws ConfigurationException {
        Conversion conversion = OpenApiInterfaces.parsePipeline(pipeline.toString())
                .convert(Input.file(folder.resolve("api.yml")).withFormat(Format.JSON));
        assertThat(conversion.succeeded())
                .as("%s with %s: %s", folder, pipeline, conversion.diagnostics())
                .isTrue();
        return conversion.text();
    }

    private static void check(Path folder, JsonNode each, List<Output> outputs) throws IOException {
        assertThat(Nodes.keys(each)).isSubsetOf(FIELDS);
        ObjectNode expected = each.<ObjectNode>deepCopy().retain("value", "status", "throws");
        if (each.has("pointers")) {
            expected.set("pointers", SharedCase.sortedSet(each.get("pointers").valueStream()));
        }
        List<String> differences = new ArrayList<>();
        for (Output output : outputs) {
            ObjectNode actual = SharedCase.answer(each, output::resource);
            if (!expected.equals(BY_VALUE, actual.deepCopy().without("message"))) {
                differences.add(output.name() + " gives " + actual);
            }
        }
        assertThat(differences)
                .as("%s: %s expects %s", folder.getFileName(), each.get("name"), expected)
                .isEmpty();
    }
}
