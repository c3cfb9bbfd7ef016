package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineFileTest {
    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("api.yml", Sandbox.NOTE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ouDir: out                                              | p.yml:1:1: error[unknown-key]   | did you mean `outDir`?
            version: 2                                              | p.yml:1:10: error[pipeline-version] | version 1
            inputs: a.yml                                           | p.yml:1:9: error[wrong-type]    | a list
            format: yml                                             | p.yml:1:9: error[wrong-value]   | did you mean `yaml`?
            passes: [split-varients]                                | p.yml:1:10: error[unknown-pass] | did you mean `split-variants`?
            passes: [merge-patch, split-variants]                   | p.yml:1:23: error[bad-order]    | because it works on
            add: [{pass: bundle, after: split-variants}]            | p.yml:1:14: error[bad-order]    | must come before
            add: [{pass: prune-emit}]                               | p.yml:1:14: error[bad-order]    | only once
            add: [{pass: json-patch}]                               | p.yml:1:14: error[wrong-value]  | either `patch` or `merge`
            add: [{pass: json-patch, options: {patch: [{op: ad, path: /a}]}}] | p.yml:1:49: error[wrong-value] | did you mean `add`?
            add: [{pass: json-patch, options: {merge: absent.yml}}] | p.yml:1:43: error[unreadable-file] | absent.yml
            severity: {fixed-varient: off}                          | p.yml:1:12: error[unknown-key]  | did you mean `fixed-variant`?
            severity: {syntax: off}                                 | p.yml:1:12: error[wrong-value]  | cannot be changed
            configure: {bundle: {}}                                 | p.yml:1:13: error[pass-not-in-chain] | `add`
            configure: {discriminator-nulls: {describe: yes}}       | p.yml:1:45: error[wrong-type]   | write `true`
            configure: {split-variants: {names: {Post: New}}}       | p.yml:1:30: error[wrong-value]  | must hold `{name}`
            """)
    void aMistakeExitsTwoBeforeAnyInputIsRead(String text, String headline, String detail) throws IOException {
        box.write("p.yml", text);
        assertThat(box.rejection(2, "@absent-input.yml -p @p.yml"))
                .startsWith(headline)
                .contains(detail)
                .doesNotContain("absent-input");
    }

    @Test
    void passesTakeTheirUsualPlacesOrTheOnesGiven() throws IOException {
        box.write("p.yml", """
                passes: [resolve-includes, split-variants, prune-emit]
                add:
                  - {pass: prune-unused}
                  - {pass: merge-patch}
                  - {pass: fold-enums, after: resolve-includes}
                  - {pass: check-references, before: prune-unused}
                """);
        assertThat(box.run("--list-passes -p @p.yml --bundle").out())
                .startsWith(
                        "The chain: bundle, resolve-includes, fold-enums, split-variants, merge-patch, prune-emit, check-references, prune-unused\n");
    }

    @Test
    void patchesRunInTheOrderWrittenFromFilesBesideThePipeline() throws IOException {
        box.write("ci/first.json", "{\"x-step\": 1.0}");
        box.write("ci/p.yml", """
                add:
                  - {pass: json-patch, after: prune-emit, options: {merge: first.json}}
                  - {pass: json-patch, after: prune-emit, options: {patch: [{op: move, from: /x-step, path: /x-moved}]}}
                """);
        assertThat(box.run("@api.yml -p @ci/p.yml").out()).endsWith("\nx-moved: 1.0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {op: add, path: /tags/01, value: 1}        | `01` is not an index
        {op: remove, path: /tags/+0}               | `+0` is not an index
        {op: copy, from: /tags/00, path: /x-a}     | `00` is not an index
        {op: move, from: /tags/0, path: /tags/0/a} | into its own child
        {op: move, from: /x-no, path: /x-no}       | nothing is at `/x-no`
        """)
    void aJsonPatchIsHeldToItsRfcs(String operation, String message) throws IOException {
        box.write("api.yml", Sandbox.PLAIN + "tags: [{name: a}, {name: b}]");
        box.write("p.yml", "add: [{pass: json-patch, options: {patch: [" + operation + "]}}]");
        assertThat(box.rejection(1, "@api.yml -p @p.yml")).contains("patch-failed", message);
    }

    @Test
    void anUnfinishedDocumentNeverReplacesTheFilesOutputs() throws IOException {
        box.write("p.yml", "{inputs: [api.yml], outDir: out}");
        assertThat(box.run("-p @p.yml --print-after split-variants").out()).contains("$variant");
        assertThat(box.folder().resolve("out")).doesNotExist();
    }

    @Test
    void forGeneratorsSetsDefaultsThatTheFileCanRepeatOrOverride() throws IOException {
        String example = "../fixtures/examples/library/api.yml";
        box.write(
                "same.yml",
                "{add: [{pass: generator-forms}], configure: {discriminator-nulls: {mode: sibling-keys}, split-variants: {open: [Get]}}}");
        assertThat(box.run(example + " --for-generators").out())
                .contains("additionalProperties: true")
                .isEqualTo(box.run(example + " -p @same.yml").out());
        box.write("closed.yml", "configure: {split-variants: {open: false}}");
        assertThat(box.run(example + " --for-generators -p @closed.yml").out())
                .contains("x-nullable")
                .doesNotContain("additionalProperties: true");
    }

    @Test
    void outputForIsTheSameAsTheFlagInTheFileAndInAProfile() throws IOException {
        String example = "../fixtures/examples/library/api.yml";
        box.write("p.yml", "{outputFor: generators, profiles: {client: {}, site: {outputFor: docs}}}");
        String forDocs = box.run(example + " --for-docs").out();

        assertThat(forDocs).doesNotContain("Overwrite", "x-nullable").contains("MergePatch");
        assertThat(box.run(example + " -p @p.yml --profile site -o -").out()).isEqualTo(forDocs);
        assertThat(box.run(example + " -p @p.yml --profile client -o - --for-docs")
                        .out())
                .isEqualTo(forDocs);
        assertThat(box.run(example + " -p @p.yml --profile client -o -").out())
                .contains("x-nullable")
                .isEqualTo(box.run(example + " --for-generators").out());
    }

    @Test
    void anOutputIsForDocsOrForGenerators() throws IOException {
        box.write("api.yml", Sandbox.NOTE);
        assertThat(box.rejection(2, "@api.yml --for-docs --for-generators")).contains("give only one of");
        box.write("p.yml", "add: [{pass: generator-forms}]");
        assertThat(box.rejection(1, "@api.yml -p @p.yml --for-docs")).contains("error[docs-and-generators]");
        box.write("p.yml", "outputFor: doc");
        assertThat(box.rejection(2, "@api.yml -p @p.yml")).contains("p.yml:1:12", "did you mean `docs`?");
    }

    @Test
    void severityRaisesAndSilencesByCode() throws IOException {
        box.write(
                "api.yml",
                Sandbox.NOTE.replace("type: string", "type: string, writeOnly: true") + "security: [{absent: []}]");
        box.write("p.yml", "severity: {flag-in-schema: error}");
        assertThat(box.rejection(1, "@api.yml -p @p.yml"))
                .contains("error[flag-in-schema]", "warning[unknown-security-scheme]");
        box.write("p.yml", "severity: {flag-in-schema: off, unknown-security-scheme: advice}");
        Sandbox.Result result = box.run("@api.yml -p @p.yml --strict");
        assertThat(result.status()).isZero();
        assertThat(result.err()).startsWith("api.yml:4:13: advice[").doesNotContain("flag-in-schema");
    }

    @Test
    void flagsBeatTheFile() throws IOException {
        box.write(
                "p.yml", "{inputs: [api.yml], outDir: out, format: json, configure: {target-version: {target: same}}}");
        box.run("-p @p.yml");
        box.run("-p @p.yml -d @other --format yaml --target 3.0");
        assertThat(box.read("out/api.json")).contains("\"openapi\": \"3.1.0\"");
        assertThat(box.read("other/api.yml")).contains("openapi: 3.0.0");
    }
}
