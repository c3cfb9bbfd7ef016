package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openapiinterfaces.cli.Sandbox.HEAD;
import static org.openapiinterfaces.cli.Sandbox.PLAIN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("apis/top.yml", PLAIN);
        box.write("apis/shop/api.yml", HEAD + "$includeFiles: [part.yml]");
        box.write("apis/shop/part.yml", "openapi: 3.1.0\npaths: {}");
    }

    @Test
    void foldersAreKeptAndFragmentsCounted() throws IOException {
        box.write("apis/notes.md", "no description");
        box.write("apis/drafts/new.yml", PLAIN);
        box.write("p.yml", "{inputs: ['apis/**/*.yml'], exclude: ['**/drafts/**'], outDir: apis/out}");
        assertThat(box.run("-p @p.yml").err()).isEqualTo("2 written, 0 unchanged, 0 failed, 1 fragment skipped\n");
        assertThat(box.files())
                .filteredOn(name -> name.contains("out/"))
                .containsExactly("apis/out/shop/api.yml", "apis/out/top.yml");

        Path output = Files.setLastModifiedTime(box.folder().resolve("apis/out/top.yml"), FileTime.fromMillis(0));
        assertThat(box.run("-p @p.yml").err()).startsWith("0 written, 2 unchanged");
        assertThat(Files.getLastModifiedTime(output).toMillis()).isZero();
    }

    @Test
    void badFilesStopNoOthersAndAreReportedInOrder() throws IOException {
        box.write("apis/orphan.yml", "openapi: 3.1.0");
        box.write("apis/old.yml", "swagger: '2.0'");
        for (int i = 10; i < 30; i++) {
            box.write("apis/bad" + i + ".yml", HEAD + "x-pad: [" + "1,".repeat((30 - i) * 500) + "]\npaths: [");
        }
        String serial = box.rejection(1, "@apis -d @one -j 1");
        assertThat(box.rejection(1, "@apis -d @many -j 8")).isEqualTo(serial);
        assertThat(serial)
                .containsSubsequence(
                        "bad10.yml",
                        "bad29.yml",
                        "error[swagger]",
                        "orphan.yml:1:1: warning[unused-fragment]",
                        "2 written, 0 unchanged, 21 failed, 2 fragments skipped");
        assertThat(box.files()).contains("many/top.yml", "many/shop/api.yml");
    }

    @Test
    void twoInputsThatWantOneOutputWriteNothing() throws IOException {
        box.write("apis/top.yaml", PLAIN);
        assertThat(box.rejection(2, "@apis -d @out --format json")).contains("top.yml", "top.yaml", "same-output");
        assertThat(box.files()).allMatch(name -> name.startsWith("apis/"));
        assertThat(box.folder().resolve("out")).doesNotExist();
    }

    @Test
    void aRunLeavesNoShutdownHook() throws ReflectiveOperationException {
        Field hooks = Class.forName("java.lang.ApplicationShutdownHooks").getDeclaredField("hooks");
        hooks.setAccessible(true);
        Set<?> before = Set.copyOf(((Map<?, ?>) hooks.get(null)).keySet());
        assertThat(box.run("@apis -d @out").err()).startsWith("2 written");
        assertThat(((Map<?, ?>) hooks.get(null)).keySet()).isEqualTo(before);
    }

    @Test
    void aReferenceFollowsAnotherInputToItsOutputButNotAFragment() throws IOException {
        box.write(
                "apis/top.yml",
                HEAD + "components: {schemas: {A: {$ref: 'shop/api.yml#/a'}, B: {$ref: 'shop/part.yml#/b'}}}");
        box.run("@apis -d @out --format json");
        assertThat(box.read("out/top.json")).contains("\"shop/api.json#/a\"", "\"../apis/shop/part.yml#/b\"");
    }

    @Test
    void aMisspeltVersionKeyIsNotSkippedSilently() throws IOException {
        box.write("apis/top.yml", PLAIN.replace("openapi", "opnapi"));
        assertThat(box.rejection(1, "@apis -d @out --strict"))
                .contains("top.yml:1:1: warning[unused-fragment]", "did you mean `openapi`?");
    }

    @Test
    void explainSearchesAFolder() throws IOException {
        box.write("apis/notes.yml", Sandbox.NOTE);
        assertThat(box.run("@apis --explain Note").out()).contains("notes.yml:3:", "set or clear");
    }

    @Test
    void aGlobThatMatchesNothingFails() {
        assertThat(box.rejection(1, "@apis/*.json -d @out")).contains("no-inputs");
    }

    @Test
    void aTerminalGetsColourAndABarThatIsWipedAfterwards() throws IOException {
        box.write("apis/old.yml", "swagger: '2.0'");
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        box.run("@apis -d @out", OutputStream.nullOutputStream(), err, true);
        assertThat(err.toString(UTF_8)).contains("Converting", " \r\u001B[1m");
    }

    @Test
    void outputsThatDifferOnlyInCaseGetAdvice() throws IOException {
        box.write("one/Api.yml", PLAIN);
        box.write("two/api.yml", PLAIN);
        Sandbox.Result result = box.run("@one @two -d @out --strict");
        assertThat(result.status()).isZero();
        assertThat(result.err()).containsOnlyOnce("advice[output-differs-in-case]: `out/api.yml` and `out/Api.yml`");
    }

    @Test
    void watchRerunsOnlyWhatAChangeAffects() throws IOException, InterruptedException {
        box.write("p.yml", "{inputs: [apis], outDir: out}");
        try (Watcher watcher = new Watcher(box, "-p @p.yml")) {
            watcher.await("2 written");
            watcher.save("apis/shop/part.yml", "paths: [");
            watcher.await("0 written, 0 unchanged, 2 failed;");
            watcher.save("apis/shop/part.yml", "paths: {/new: {}}");
            watcher.await("1 written, 0 unchanged, 0 failed, 1 fragment");
            assertThat(box.read("out/shop/api.yml")).contains("/new");
            watcher.save("apis/added.yml", PLAIN);
            watcher.await("1 written, 0 unchanged, 0 failed;");
            watcher.save("p.yml", "inpts: []");
            watcher.await("did you mean `inputs`?");
            watcher.save("p.yml", "{inputs: [apis], outDir: out, format: json}");
            watcher.await("3 written");
        }
    }
}
