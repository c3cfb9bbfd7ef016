package org.openapiinterfaces.passes.internal.builtin.targetversion;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.NewKeys;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Input;

class DifferencesTest {
    private static final String TO_3_1 = "configure: {target-version: {target: 3.1}}";

    @Test
    void theTableHasEveryKeyThatTheGrammarAddsIn32() {
        Document document = new Document(Validators.JSON.createObjectNode(), Path.of("api.yml"));
        List<Differences.Row> rows = new Differences(
                        document, new ConversionLosses(OpenApiVersion.V3_1, Severity.WARNING, diagnostic -> {}))
                .rows();

        assertThat(rows)
                .filteredOn(Differences.Row::isNew)
                .map(row -> row.kind() + ": " + row.key())
                .containsExactlyInAnyOrderElementsOf(NewKeys.in(OpenApiVersion.V3_2));
    }

    @Test
    void aDocumentIn31StaysAsItIs() {
        JsonNode document = Validators.json(
                "{'openapi': '3.1.1', 'info': {}, 'tags': [{'name': 'a', 'kind': 'nav'}], 'paths': {'/a': {'query': {}}}}");

        assertThat(Validators.parse(Validators.convert(document, TO_3_1).text()))
                .isEqualTo(document);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v2/api.yml          | v2/money.yml#/Amount
            ../api.yml          | ../money.yml#/Amount
            /specs/api          | /specs/money.yml#/Amount
            //example.com/a/api | //example.com/a/money.yml#/Amount
            """)
    void aRelativeSelfGivesRelativeReferences(String self, String expected) {
        JsonNode document = Validators.json(
                "{'openapi': '3.2.0', '$self': '%s', 'info': {}, 'components': {'schemas': {'A': {'$ref': 'money.yml#/Amount'}}}}"
                        .formatted(self));

        assertThat(Validators.convert(document, TO_3_1)
                        .document()
                        .root()
                        .at("/components/schemas/A/$ref")
                        .asText())
                .isEqualTo(expected);
    }

    @Test
    void mediaTypesThatDoubleAtEachLevelAreRejected() throws ConfigurationException {
        ObjectNode document = (ObjectNode) Validators.json("{'openapi': '3.2.0', 'info': {}}");
        document.withObject("/components/mediaTypes/M0");
        for (int i = 1; i <= 40; i++) {
            for (String part : List.of("a", "b")) {
                document.withObject("/components/mediaTypes/M" + i + "/encoding/" + part + "/headers/H/content/text")
                        .put("$ref", "#/components/mediaTypes/M" + (i - 1));
            }
        }

        assertThat(OpenApiInterfaces.parsePipeline(TO_3_1)
                        .convert(Input.text(Path.of("api.json"), document.toString()))
                        .diagnostics())
                .map(Diagnostic::code)
                .contains("cannot-lower");
    }
}
