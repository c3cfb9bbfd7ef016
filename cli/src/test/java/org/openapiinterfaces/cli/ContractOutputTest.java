package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A contract takes the place of a run's output, so the command's other features work for it too. */
class ContractOutputTest {
    private Sandbox box;

    @BeforeEach
    void writeInput(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("api.yml", Sandbox.NOTE);
    }

    @Test
    void itIsJsonWhateverTheOtherFlagsSay() {
        String contract = box.run("@api.yml --for-runtime").out();

        assertThat(contract).startsWith("{\n  \"contract\": 1,");
        assertThat(box.run("@api.yml --for-runtime --format yaml --target 3.0").out())
                .isEqualTo(contract);
        assertThat(box.run("@api.yml --for-runtime --for-docs").err()).contains("give only one of");
    }

    @Test
    void aProfileWritesItBesideTheDocumentAndCheckComparesIt() throws IOException {
        box.write(
                "shop.yml",
                Sandbox.HEAD
                        + "paths: {/note: {get: {responses: {200: {description: Found., content: {application/json: {schema: {$ref: 'parts.yml#/components/schemas/Part'}}}}}}}}\n");
        box.write(
                "parts.yml",
                Sandbox.HEAD + "components: {schemas: {Part: {type: object, properties: {name: {type: string}}}}}\n");
        box.write(
                "p.yml",
                "{inputs: [shop.yml, parts.yml], outDir: dist, outputFor: generators, profiles: {clients: {}, server: {outputFor: runtime}}}");

        assertThat(box.run("-p @p.yml --strict").status()).isZero();
        assertThat(box.folder().resolve("dist/clients/shop.yml")).exists();
        assertThat(box.folder().resolve("dist/server/shop.json"))
                .content()
                .contains("\"Part\": {")
                .doesNotContain("leftOut");
        assertThat(box.run("-p @p.yml --check").status()).isZero();
        box.write("dist/server/shop.json", "{}");
        assertThat(box.run("-p @p.yml --check").status()).isOne();
    }

    @Test
    void aPassThatComesLaterInTheChainStillChangesIt() throws IOException {
        box.write("p.yml", "add: [{pass: runtime-contract, before: split-variants}]");

        assertThat(box.run("@api.yml -p @p.yml").out())
                .isEqualTo(box.run("@api.yml --for-runtime").out());
    }
}
