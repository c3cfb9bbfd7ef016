package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openapiinterfaces.cli.Sandbox.HEAD;
import static org.openapiinterfaces.cli.Sandbox.NOTE;
import static org.openapiinterfaces.cli.Sandbox.PLAIN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("api.yml", NOTE);
    }

    @Test
    void theFormatFollowsTheFlagThenTheOutputThenTheInput() throws IOException {
        assertThat(box.run("@api.yml").out()).startsWith("# Generated").contains("NoteMergePatch:");
        assertThat(box.run("@api.yml -o @deep/er/out.json")).isEqualTo(new Sandbox.Result(0, "", ""));
        assertThat(box.run("@deep/er/out.json").out()).startsWith("{").isEqualTo(box.read("deep/er/out.json"));
        box.run("@api.yml -o @out.json --format yaml");
        assertThat(box.read("out.json")).isEqualTo(box.run("-").out());
    }

    @Test
    void badInputLeavesTheOldOutput() throws IOException {
        box.write("api.yml", NOTE.replace("mutable", "mutible"));
        box.write("out.yml", "old");
        assertThat(box.rejection(1, "@api.yml -o @out.yml"))
                .startsWith("api.yml:3:51: error[unknown-key]")
                .contains("did you mean `mutable`?");
        assertThat(box.read("out.yml")).isEqualTo("old");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @api.yml --bundel                  | did you mean `--bundle`?
            @api.yml --x --diagnostics json    | "code": "usage"
            @api.yml --target 3.2              | `--target` can only be `3.1` or `3.0`
            @api.yml --target 3.1 --avoid-type-null | they exclude `--target 3.1`
            @api.yml --format toml             | --format
            @api.yml -j 0                      | must be positive
            @api.yml -o @a -d @b               | not both
            @api.yml --check                   | needs output to compare with
            @api.yml --print-after merge-patsh | did you mean `merge-patch`?
            @ -o @out.yml                      | need an output folder
            - -d @out                          | standard input
            @api.yml -o @./api.yml             | error[overwrites-input]
            @[a -d @out                        | error[bad-glob]
            """)
    void aBadCommandLineExitsTwo(String commandLine, String message) {
        assertThat(box.rejection(2, commandLine)).contains(message).doesNotContain("Exception");
    }

    @Test
    void anIncludedFileIsNeverOverwritten() throws IOException {
        box.write("api.yml", HEAD + "$includeFiles: [part.yml]");
        Files.createSymbolicLink(box.folder().resolve("link.yml"), box.write("part.yml", "paths: {}"));
        assertThat(box.rejection(2, "@api.yml -o @link.yml")).contains("overwrites-input");
        assertThat(box.read("part.yml")).isEqualTo("paths: {}");
        assertThat(box.files()).containsExactly("api.yml", "link.yml", "part.yml");
    }

    @Test
    void aReferencedFileIsNeverOverwritten() throws IOException {
        box.write("api.yml", HEAD + "components: {schemas: {A: {$ref: a.yml}}}");
        box.write("a.yml", "type: string");
        assertThat(box.rejection(2, "@api.yml -o @a.yml")).contains("overwrites-input");
    }

    @Test
    void aWriteGoesThroughALinkAndKeepsPermissions() throws IOException {
        Path real = Files.setPosixFilePermissions(
                box.write("real.yml", "old"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(box.folder().resolve("link.yml"), real);
        box.run("@api.yml -o @link.yml");
        assertThat(link).isSymbolicLink();
        assertThat(box.read("real.yml")).contains("NotePut");
        assertThat(Files.getPosixFilePermissions(real)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void aFailedWriteExitsOneButAClosedPipeIsQuiet() {
        assertThat(box.rejection(1, "@api.yml -o @api.yml/out.yml")).contains("error[write-failed]");
        for (String reason : List.of("Broken pipe", "No space left on device")) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            OutputStream failing = new OutputStream() {
                @Override
                public void write(int b) throws IOException {
                    throw new IOException(reason);
                }

                @Override
                public void write(byte[] bytes, int from, int length) throws IOException {
                    throw new IOException(reason);
                }
            };
            assertThat(box.run("@api.yml", failing, err, false)).isEqualTo(reason.contains("pipe") ? 0 : 1);
            assertThat(err.toString(UTF_8).isEmpty()).isEqualTo(reason.contains("pipe"));
        }
    }

    @Test
    void theRootConfinesIncludesAndReferencesThroughLinks() throws IOException {
        box.write("specs/api.yml", HEAD + "components: {schemas: {A: {$ref: link.yml}}}");
        Files.createSymbolicLink(box.folder().resolve("specs/link.yml"), box.write("secret.yml", "title: Secret"));
        assertThat(box.rejection(1, "@specs/api.yml --bundle --root @specs"))
                .startsWith("specs/api.yml:3:34: error[outside-root]")
                .doesNotContain("Secret");
        assertThat(box.run("@specs/api.yml --bundle --root @").out()).contains("Secret");
    }

    @Test
    void referencesToFilesAreRebasedForTheOutputsFolder() throws IOException {
        box.write(
                "src/api.yml",
                HEAD
                        + "components: {schemas: {A: {$ref: 'my types/a.yml#/A', example: {$ref: data}}, B: {$ref: 'https://example.com/b'}}}");
        box.run("@src/api.yml -o @build/api/out.yml");
        assertThat(box.read("build/api/out.yml"))
                .contains("$ref: ../../src/my%20types/a.yml#/A", "$ref: data", "$ref: https://example.com/b");
    }

    @Test
    void strictTurnsAWarningIntoAFailure() throws IOException {
        box.write("api.yml", HEAD + "components: {schemas: {A: {$ref: '#/components/schemas/B'}}}");
        assertThat(box.run("@api.yml").status()).isZero();
        assertThat(new ObjectMapper()
                        .readTree(box.rejection(1, "@api.yml --strict --diagnostics json"))
                        .at("/0/code")
                        .asText())
                .isEqualTo("dangling-reference");
    }

    @ParameterizedTest
    @CsvSource({
        "text, advice[reference-not-followed]",
        "github, ::notice file=",
        "sarif, '\"level\": \"note\"'",
        "json, '\"severity\": \"advice\"'"
    })
    void adviceIsShownAndNeverFails(String form, String shown) throws IOException {
        box.write("api.yml", NOTE.replace("type: string", "$ref: other.yml"));
        Sandbox.Result result = box.run("@api.yml --strict --diagnostics " + form);
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("NoteMergePatch");
        assertThat(result.err()).contains(shown, "--bundle");
    }

    @Test
    void aSarifFileHasWhatCodeScanningAsksFor() throws IOException {
        box.write("api.yml", HEAD + "paths: {'/a/{id}': {get: {}}}");
        assertThat(box.run("@api.yml --diagnostics-file @log.sarif").err()).startsWith("api.yml:3:9: warning[");
        JsonNode run = new ObjectMapper().readTree(box.read("log.sarif")).at("/runs/0");
        assertThat(run.at("/tool/driver/rules/0/help/text").asText()).startsWith("Give each `{{name}}` in the path");
        assertThat(run.at("/results/0/message/text").asText()).contains("`{{id}}`");
        assertThat(run.at("/results/0/locations/0/physicalLocation/region"))
                .hasToString("{\"startLine\":3,\"startColumn\":9,\"endLine\":3,\"endColumn\":18}");
        box.write("api.yml", HEAD + "\n\npaths: {'/a/{id}': {get: {}}}");
        box.run("@api.yml --diagnostics-file @log.sarif");
        assertThat(new ObjectMapper().readTree(box.read("log.sarif")).at("/runs/0/results/0/partialFingerprints"))
                .isNotEmpty()
                .isEqualTo(run.at("/results/0/partialFingerprints"));
        assertThat(box.rejection(2, "@api.yml --check --diagnostics sarif")).contains("artifactLocation");
    }

    @Test
    void theDiagnosticsFileNeverReplacesAnInput() throws IOException {
        assertThat(box.rejection(1, "@api.yml -o @out.yml --diagnostics-file @api.yml"))
                .contains("it is an input");
        assertThat(box.read("api.yml")).isEqualTo(NOTE);
    }

    @Test
    void anExternalValueUnderAnAbsoluteSelfAndAReferenceToItselfSurviveAMove() throws IOException {
        box.write("api.yml", NOTE + "x-own: {$ref: 'api.yml#/components/schemas/Note'}");
        box.write(
                "self.yml",
                "{openapi: 3.2.0, $self: 'https://example.com/api', components: {examples: {E: {externalValue: e.json}}}}");
        box.run("@api.yml @self.yml -d @out");
        assertThat(box.read("out/api.yml")).endsWith("$ref: \"#/components/schemas/Note\"\n");
        assertThat(box.read("out/self.yml")).contains("externalValue: e.json");
    }

    @Test
    void checkShowsWhatIsStaleAndWritesNothing() throws IOException {
        assertThat(box.rejection(1, "@api.yml -o @out.yml --check")).contains("the output is missing");
        box.run("@api.yml -o @out.yml");
        assertThat(box.run("@api.yml -o @out.yml --check").status()).isZero();
        box.write("api.yml", NOTE.replace("Case", "Changed"));
        assertThat(box.rejection(1, "@api.yml -o @out.yml --check"))
                .contains("out of date, from line 4", "| -  title: Case", "| +  title: Changed");
        assertThat(box.read("out.yml")).contains("title: Case");
    }

    @Test
    void limitsCanBeRaised() throws IOException {
        box.write("api.yml", PLAIN + "x-deep: " + "[".repeat(600) + "]".repeat(600));
        assertThat(box.rejection(1, "@api.yml")).contains("--max-depth");
        assertThat(box.run("@api.yml --max-depth 601").status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            swagger: '2.0'    | Swagger 2.0
            openapi: 4.0.0    | unsupported-version
            OpenAPI: 3.1.0    | did you mean `openapi`?
            '# nothing'       | the file is empty
            - a               | holds a list
            """)
    void whatIsNoDescriptionIsRefused(String text, String message) throws IOException {
        box.write("api.yml", text);
        assertThat(box.rejection(1, "@api.yml")).contains(message);
    }

    @Test
    void theChainCanBeWatched() {
        assertThat(box.run("@api.yml --print-after split-variants").out())
                .contains("$variant: Note#Put", "interfaces:")
                .doesNotContain("Clear");
        assertThat(box.run("@api.yml --trace").err())
                .containsPattern("merge-patch +[0-9.]+ ms")
                .contains("remove /components/interfaces");
        assertThat(box.run("--list-passes").out())
                .contains("bundle (built-in, not in the chain)", "names: {Post: ...}: text; default `{name}Post`");
    }

    @Test
    void explainHasAColumnForEachView() {
        assertThat(box.run("../fixtures/chain/variants-and-views/api.yml --explain Task")
                        .out()
                        .replaceAll(" +", " "))
                .contains(
                        "member Get Post Put MergePatch Brief Reword from",
                        "set (own schema) - set (own schema)",
                        "(open) yes no no no yes no",
                        "WholeTask");
    }

    @Test
    void explainTabulatesMembersAndWhereTheyCameFrom() throws IOException {
        box.write("api.yml", HEAD + """
                components:
                  interfaces:
                    Record: {members: {id: {required: true, schema: true}}}
                    User:
                      $includes: Record
                      emit: [Get, Post, MergePatch]
                      members:
                        id: {schema: {type: string}}
                        password: {required: [Post], mutable: true, readable: false, schema: true}
                        version: {required: [MergePatch], mutable: true, schema: true}
                """);
        assertThat(box.run("@api.yml --explain User").out().replace(box.folder() + "/", ""))
                .isEqualTo("""
                User (data interface, api.yml:6:5)
                  includes Record

                member    Get       Post      Put          MergePatch      from
                id        required  -         -            -               User (api.yml:10), over Record (api.yml:5)
                password  -         required  optional     set or clear    User (api.yml:11)
                version   optional  optional  optional     required        User (api.yml:12)
                (schema)  User      UserPost  not emitted  UserMergePatch
                """);
        assertThat(box.rejection(1, "@api.yml --explain Usre")).contains("did you mean `User`?");
    }
}
