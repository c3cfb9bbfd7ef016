package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;

/** Validates values against the schemas of a document, with an independent validator. */
public final class Validators {
    public static final ObjectMapper JSON = new ObjectMapper();

    private static final SchemaRegistry MODERN = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final SchemaRegistry OLD = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_4);

    private Validators() {}

    public static JsonNode json(String singleQuoted) {
        return parse(singleQuoted.replace('\'', '"'));
    }

    public static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** In 3.0, `nullable` is read strictly: it counts only beside `type`, and does not get null past an `enum`. */
    public static Predicate<JsonNode> of(JsonNode document, String schemaName) {
        boolean isOld = document.path("openapi").asText().startsWith("3.0");
        assertThat(document.at("/components/schemas").has(schemaName))
                .as(schemaName)
                .isTrue();
        ObjectNode root = JSON.createObjectNode()
                .set("components", document.get("components").deepCopy());
        if (isOld) {
            readNullableStrictly(root);
        }
        root.putArray("allOf").addObject().put("$ref", "#/components/schemas/" + schemaName);
        Schema schema = (isOld ? OLD : MODERN).getSchema(root);
        return value -> schema.validate(value).isEmpty();
    }

    /** The same, for a schema that may refer to the document's components. */
    public static Predicate<JsonNode> of(JsonNode document, JsonNode schema) {
        ObjectNode copy = document.deepCopy();
        copy.withObject("/components/schemas").set("Tested", schema);
        return of(copy, "Tested");
    }

    private static void readNullableStrictly(JsonNode node) {
        node.forEach(Validators::readNullableStrictly);
        if (node instanceof ObjectNode schema) {
            assertThat(schema.path("type").isArray()
                            || schema.path("type").asText().equals("null")
                            || schema.has("const"))
                    .as("not 3.0: %s", schema)
                    .isFalse();
            if (schema.path("nullable").booleanValue() && schema.has("type")) {
                schema.set(
                        "type", JSON.createArrayNode().add(schema.get("type")).add("null"));
            }
        }
    }

    public static Conversion convert(JsonNode document, String pipelineFile) {
        try {
            Conversion conversion = OpenApiInterfaces.parsePipeline(pipelineFile)
                    .convert(Input.text(Path.of("api.json"), document.toString()));
            assertThat(conversion.succeeded())
                    .as("%s for %s", conversion.diagnostics(), document)
                    .isTrue();
            return conversion;
        } catch (ConfigurationException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
