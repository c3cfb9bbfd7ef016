package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.internal.files.Staging;

/** What a batch says about itself: what failed, what is left over, and what is set up in a surprising way. */
class BatchResultTest {
    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("p.yml", "{inputs: [services], outDir: dist, profiles: {a: {}, b: {strict: true}}}");
        box.write("services/shop/api.yml", Sandbox.PLAIN);
    }

    @Test
    void aFindingInALibraryNamesEachInputAndProfileThatHasIt() throws IOException {
        box.write("lib.yml", "components: {schemas: {A: {$ref: '#/components/schemas/Absent'}}}");
        box.write("services/one.yml", Sandbox.PLAIN + "$includeFiles: [../lib.yml]");
        box.write("services/two.yml", Sandbox.PLAIN + "$includeFiles: [../lib.yml]");

        assertThat(box.rejection(1, "-p @p.yml --diagnostics-file @found.json"))
                .endsWith(
                        "failed: services/one.yml (b)\nfailed: services/two.yml (b)\n4 written, 0 unchanged, 2 failed\n");
        JsonNode found = new ObjectMapper().readTree(box.read("found.json").replace(box.folder() + "/", ""));
        assertThat(found).hasSize(1);
        assertThat(found.get(0).get("inputs")).hasToString("[\"services/one.yml\",\"services/two.yml\"]");
        assertThat(found.get(0).get("profiles")).hasToString("[\"a\",\"b\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            github | found.sarif | "runs"    | ::warning
            text   | found.json  | "inputs"  | api.yml:4
            json   | found.sarif | "runs"    | [
            sarif  | found.json  | "runs"    | api.yml:4
            github | found.log   | ::warning | api.yml:4
            """)
    void aReportFollowsItsExtension(String flag, String file, String inFile, String onScreen) throws IOException {
        box.write("api.yml", Sandbox.PLAIN + "security: [{absent: []}]");
        assertThat(box.run("@api.yml --diagnostics " + flag + " --diagnostics-file @" + file)
                        .err())
                .startsWith(onScreen);
        assertThat(box.read(file)).contains(inFile);
    }

    @Test
    void checkReportsWhatNoInputGivesAndDeletesNothing() throws IOException {
        box.write("services/reader.yml", Sandbox.PLAIN + "$includeFiles: [../dist/a/part.yml]");
        box.write("dist/a/part.yml", "tags: []");
        box.run("-p @p.yml");
        List<String> leftovers = List.of("dist/a/gone/api.yml", "dist/b/shop/api.json", "dist/old/shop/api.yml");
        for (String name : leftovers) {
            box.write(name, Sandbox.PLAIN);
        }
        box.write("dist/a/README.md", "");
        box.write("dist/found.json", "[]");

        Sandbox.Result result = box.run("-p @p.yml --check --strict --diagnostics-file @dist/found.json");
        assertThat(result.status()).isZero();
        assertThat(leftoversIn(result)).containsExactlyInAnyOrderElementsOf(leftovers);
        assertThat(leftoversIn(box.run("-p @p.yml --check --profile b"))).containsExactly("dist/b/shop/api.json");
        assertThat(leftoversIn(box.run("-p @p.yml --check --changed @p.yml"))).isEmpty();
        assertThat(box.files()).containsAll(leftovers);
    }

    private static List<String> leftoversIn(Sandbox.Result result) {
        return result.err()
                .lines()
                .filter(line -> line.contains("[leftover-output]"))
                .map(line -> line.replaceFirst(":.*", ""))
                .toList();
    }

    @Test
    void aNamedInputThatAFullRunPutsElsewhereIsReported() {
        assertThat(box.run("-p @p.yml @services/shop/api.yml --profile a").err())
                .contains("advice[output-elsewhere]", "`dist/a/api.yml`", "`dist/a/shop/api.yml`");
        assertThat(box.run("-p @p.yml @services --profile a").err()).doesNotContain("advice");
        assertThat(box.run("-p @p.yml @services/shop/api.yml --profile a -o @one.yml")
                        .err())
                .isEmpty();
    }

    @Test
    void onlyANearerPipelineFileOfOursThatIsNoBaseIsReported() throws IOException {
        box.write("services/shop/pipeline.yml", "steps: [{command: make}]");
        box.write("pipeline.yml", "strict: true");
        assertThat(box.run("-p @p.yml").err()).doesNotContain("advice");

        box.write("services/pipeline.yml", "extends: ../p.yml");
        assertThat(box.run("-p @p.yml").err()).containsOnlyOnce("services/pipeline.yml: advice[pipeline-not-used]");

        box.write("services/pipeline.yml", "strict: true");
        box.write("p.yml", "{extends: services/pipeline.yml, inputs: [services], outDir: dist}");
        assertThat(box.run("-p @p.yml").err()).doesNotContain("advice");
    }

    @Test
    void aRunRemovesTheTemporaryFilesOfAKilledRunAndLeavesThoseOfABusyOne() throws IOException, InterruptedException {
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        String ours = ".openapi-interfaces-" + ProcessHandle.current().pid();
        box.write("dist/a/shop/.openapi-interfaces-" + ended.pid() + "-1f.tmp", "");
        box.write("dist/.openapi-interfaces-1f.tmp", "");
        Files.setLastModifiedTime(box.write("dist/b/" + ours + "-01d.tmp", ""), FileTime.fromMillis(0));
        box.write("dist/b/" + ours + "-1f.tmp", "");

        box.run("-p @p.yml");
        assertThat(box.files()).filteredOn(name -> name.endsWith(".tmp")).containsExactly("dist/b/" + ours + "-1f.tmp");
    }

    @Test
    void aTemporaryFileIsInsideAnOutputFolderThatDidNotExist() throws IOException {
        try (Staging staging = new Staging()) {
            staging.stage(box.folder().resolve("dist/a"), box.folder().resolve("dist/a/shop/api.yml"), new byte[1]);
            assertThat(box.files())
                    .filteredOn(name -> name.endsWith(".tmp"))
                    .singleElement()
                    .asString()
                    .startsWith("dist/a/.");
        }
        assertThat(box.folder().resolve("dist")).doesNotExist();
    }
}
