package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;

/** What the chain does for a pass that is not built in. */
class PluginPassTest {
    private static final String HEAD = "openapi: 3.0.3\ninfo: {title: Case, version: '1'}\npaths: {}\n";

    private record Own(Consumer<Document> body) implements Pass<NoOptions> {
        @Override
        public String name() {
            return "own";
        }

        @Override
        public String description() {
            return "A test.";
        }

        @Override
        public NoOptions defaults() {
            return new NoOptions();
        }

        @Override
        public void run(Document document, NoOptions options, PassContext context) {
            body.accept(document);
        }
    }

    private static Conversion convert(String yaml, String settings, Consumer<Document> body)
            throws ConfigurationException {
        Conversion conversion = Configuration.parse(BuiltInPasses.catalog().with(new Own(body), "test"), settings)
                .base()
                .pipeline()
                .convert(Input.text(Path.of("api.yml"), HEAD + yaml));
        assertThat(conversion.succeeded()).as("%s", conversion.diagnostics()).isTrue();
        return conversion;
    }

    private static JsonNode parse(String yaml) {
        return TreeParser.parse(new Source("text.yml", yaml), Limits.DEFAULT, mistake -> {})
                .tree();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: string}                     | {type: [string, "null"]}        | {type: string, nullable: true}
            {const: 1}                         | {examples: [1]}                 | {const: 1, example: 1}
            {const: 1, items: {const: 2}}      | {not: {const: 3}}               | {const: 1, items: {const: 2}, not: {enum: [3]}}
            {const: 1, required: []}           | {x-seen: true, title: Seen}     | {const: 1, required: [], x-seen: true, title: Seen}
            {$ref: "#/components/schemas/B"}   | {x-seen: true}                  | {$ref: "#/components/schemas/B", x-seen: true}
            {$ref: "#/components/schemas/B"}   | {readOnly: true}                | {allOf: [{$ref: "#/components/schemas/B"}], readOnly: true}
            {properties: {a: {const: 1}}}      | {properties: {b: false}}        | {properties: {a: {const: 1}, b: {not: {}}}}
            {}                                 | {anyOf: [{type: string}, {type: "null"}]} | {type: string, nullable: true}
            {}                                 | {patternProperties: {a: {const: 1}}}      | {x-patternProperties: {a: {enum: [1]}}}
            """)
    void onlyWhatItWritesIsConvertedTo30(String ofAuthor, String ofPlugin, String expected) throws Exception {
        String yaml = "components: {schemas: {B: {const: 0}, H: {x-internal: true}, A: " + ofAuthor + "}}";
        String settings =
                "{strict: true, add: [{pass: own, before: split-variants}, {pass: hide, options: {markers: [x-internal]}}]}";
        Conversion conversion = convert(yaml, settings, document -> {
            ObjectNode schemas = document.editComponents("schemas");
            schemas.set("A", mergedInto(schemas.get("A").deepCopy(), parse(ofPlugin)));
            schemas.set("Copy", schemas.get("B").deepCopy());
        });
        assertThat(parse(conversion.text()).at("/components/schemas"))
                .isEqualTo(parse("{B: {const: 0}, Copy: {const: 0}, A: " + expected + "}"));
    }

    private static JsonNode mergedInto(ObjectNode target, JsonNode more) {
        more.forEachEntry((key, value) ->
                target.set(key, target.get(key) instanceof ObjectNode inner ? mergedInto(inner, value) : value));
        return target;
    }

    @Test
    void theKeysOutsideSchemasAreConvertedToo() throws ConfigurationException {
        Conversion conversion = convert(
                "jsonSchemaDialect: mine", "{strict: true, add: [{pass: own, before: target-version}]}", document -> {
                    document.root().withObject("/info").put("summary", "Short");
                    document.root().withObject("/webhooks/born/post").put("summary", "Born");
                    document.root().withObject("/paths/~1ping/get").put("summary", "Ping");
                });
        assertThat(Nodes.keys(conversion.document().root()))
                .containsExactly("openapi", "info", "paths", "jsonSchemaDialect", "x-webhooks");
        assertThat(conversion.text())
                .contains("openapi: 3.0.3", "x-summary: Short", "The responses are not described.");
    }

    @Test
    void whatHideHasRemovedIsNoLongerDeclared() throws ConfigurationException {
        List<String> declared = new ArrayList<>();
        String yaml = """
                components:
                  interfaces:
                    Base: {emit: false, members: {shard: {x-internal: true, schema: {}}}}
                    Audit: {x-internal: true, members: {by: {schema: {}}}}
                    Ops: {x-internal: true, get: {}}
                    User:
                      $includes: Base
                      additionalMembers: {x-internal: true, schema: {}}
                      members:
                        login: {mutable: true, schema: {}}
                        audit: {schema: {$interface: Audit}}
                        score: {schema: {$ref: "#/components/schemas/Score"}}
                  schemas:
                    Score: {x-internal: true}
                """;
        convert(yaml, "add: [{pass: hide, options: {markers: [x-internal]}}, {pass: own, after: hide}]", document -> {
            for (Declaration declaration :
                    OpenApiInterfaces.declarations(document).all()) {
                declared.add(declaration.name());
                Stream.concat(declaration.members().stream(), declaration.additionalMembers().stream())
                        .forEach(member -> declared.add(member.name()));
            }
        });
        assertThat(declared).containsExactly("Base", "User", "login");
    }
}
