package org.openapiinterfaces.passes.internal.shared.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;

/** Holds `docs/language.schema.json` to the readers. */
class LanguageSchemaTest {
    private static final JsonNode SCHEMA = read(Path.of("../docs/language.schema.json"));
    private static final Schema VALIDATOR =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(SCHEMA);

    private static JsonNode read(Path file) {
        return new SourceFiles(Limits.DEFAULT, null, diagnostic -> {})
                .entry(file)
                .tree();
    }

    private static JsonNode keysOf(String definition) {
        return SCHEMA.path("definitions").path(definition).path("properties");
    }

    @Test
    void itHasExactlyTheKeysThatTheReadersAcceptEachWithASentence() {
        Map.of(
                        "interface",
                        Stream.of(
                                        DeclarationReader.DATA_KEYS,
                                        DeclarationReader.UNION_KEYS,
                                        Interfaces.OPERATION_KEYS,
                                        Interfaces.KEYS_BESIDE_OPERATIONS)
                                .flatMap(Collection::stream)
                                .distinct()
                                .toList(),
                        "member",
                        MemberReader.KEYS,
                        "variant",
                        Variants.OWN_KEYS)
                .forEach((definition, keys) -> {
                    // This key is taken out before any reader sees it.
                    ObjectNode own = keysOf(definition).<ObjectNode>deepCopy().without("x-ignore-findings");
                    assertThat(Nodes.keys(own)).containsExactlyInAnyOrderElementsOf(keys);
                    assertThat(own)
                            .allMatch(key -> key.path("description").asText().endsWith("."));
                });
    }

    @Test
    void everyValidFixturePasses() throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("../fixtures"))) {
            // One pass alone accepts what only a later one would reject.
            assertThat(all.filter(file -> file.toString().endsWith(".yml")
                                    && !file.toString().endsWith(".approved.yml")
                                    && Files.exists(file.resolveSibling("api.yml")))
                            .filter(file -> OpenApiInterfaces.convert(file.resolveSibling("api.yml"))
                                    .succeeded()))
                    .hasSizeGreaterThan(100)
                    .allSatisfy(file -> assertThat(VALIDATOR.validate(read(file)))
                            .as(file.toString())
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{membrs: {}}",
                "{members: {a: {mutable: 1}}}",
                "{members: {a: {x-ignore-findings: [flag-in-schema]}}}",
                "{variants: {V: {from: Patch}}}",
                "{get: {parameters: [{schema: {items: {$interface: 5}}}]}}"
            })
    void mistakesFail(String declaration) {
        JsonNode tree = TreeParser.parse(
                        new Source("a.yml", "components: {interfaces: {A: " + declaration + "}}"),
                        Limits.DEFAULT,
                        diagnostic -> {})
                .tree();
        assertThat(VALIDATOR.validate(tree)).isNotEmpty();
    }
}
