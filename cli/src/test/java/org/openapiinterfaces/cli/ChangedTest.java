package org.openapiinterfaces.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --changed} leaves alone, and what it says. {@link ChangedPropertyTest} shows that it converts enough. */
class ChangedTest {
    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("p.yml", """
                extends: base.yml
                inputs: [services]
                outDir: dist
                profiles:
                  all: {}
                  few: {add: [{pass: hide, options: {markers: [x-internal]}}, {pass: overlay, options: {file: o.yml}}]}
                """);
        box.write("base.yml", "");
        box.write(
                "o.yml",
                "{overlay: 1.1.0, info: {title: O, version: '1'}, actions: [{target: $.info, update: {x-a: b}}]}");
        box.write("lib/outer.yml", "$includeFiles: [inner.yml]");
        box.write("lib/inner.yml", "components: {schemas: {A: {x-internal: true}}}");
        box.write("services/a.yml", Sandbox.PLAIN + "$includeFiles: [../lib/outer.yml]");
        box.write("services/b.yml", Sandbox.PLAIN);
        box.write("README.md", "");
    }

    private String written() throws IOException {
        return box.files().stream()
                .filter(name -> name.startsWith("dist/"))
                .map(name -> name.replaceAll("dist/|[.]yml", ""))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @services/b.yml @README.md @services/gone.yml | all/b few/b
            @lib/inner.yml                                | all/a few/a
            @lib                                          | all/a few/a
            @o.yml                                        | few/a few/b
            @dist/all/b.yml                               | all/b
            @base.yml                                     | all/a all/b few/a few/b
            @lib/inner.yml --profile all                  | all/a
            """)
    void onlyWhatDependsOnAChangedFileIsWritten(String changed, String outputs) throws IOException {
        assertThat(box.run("-p @p.yml --changed " + changed).status()).isZero();
        assertThat(written()).isEqualTo(outputs);
    }

    @Test
    void namesAreTakenAsGitPrintsThem() throws IOException {
        box.run("-p @p.yml --profile all --changed \"@services/\\142.yml\"\n@lib/inner.yml\n");
        assertThat(written()).isEqualTo("all/a all/b");
    }

    @Test
    void aRunThatAffectsNothingSaysSo() throws IOException {
        box.write("services/broken.yml", "[");
        assertThat(box.run("-p @p.yml --changed @README.md"))
                .isEqualTo(new Sandbox.Result(0, "", "nothing to convert: no output depends on the changed files\n"));
        assertThat(box.run("-p @p.yml --changed").err()).startsWith("nothing to convert");
        assertThat(box.run("-p @p.yml --changed @repository/services/a.yml").err())
                .startsWith("advice[changed-files-not-found]");
        assertThat(box.rejection(2, "-p @base.yml --changed @README.md"))
                .contains("needs a pipeline file that has `inputs`");
    }

    @Test
    void anOutputDoesNotOverwriteWhatAnUnchangedInputIncludes() throws IOException {
        box.write("dist/all/b.yml", "tags: []");
        box.write("services/a.yml", Sandbox.PLAIN + "$includeFiles: [../dist/all/b.yml]");
        assertThat(box.rejection(2, "-p @p.yml --changed @services/b.yml")).contains("overwrites-input");
    }

    @Test
    void anOutputDoesNotOverwriteThatOfAnUnchangedInput() throws IOException {
        box.write("p.yml", "{inputs: [services, more], outDir: dist}");
        box.write("more/b.yml", "title: A fragment");
        assertThat(box.run("-p @p.yml --changed @services/b.yml").status()).isZero();
        box.write("more/b.yml", Sandbox.PLAIN);
        assertThat(box.rejection(2, "-p @p.yml --changed @services/b.yml")).contains("same-output");
    }

    @ParameterizedTest
    @ValueSource(strings = {"services/old/api.yml", "services/old"})
    void whatOnlyADeletedInputUsedIsPruned(String changed) throws IOException {
        box.write("base.yml", "add: [{pass: prune-unused}]");
        Path old =
                box.write("services/old/api.yml", Sandbox.PLAIN + "x-uses: {$ref: '../a.yml#/components/schemas/A'}");
        box.run("-p @p.yml");
        assertThat(box.read("dist/all/a.yml")).contains("A:");
        Files.delete(old);
        box.run("-p @p.yml --changed @" + changed);
        assertThat(box.read("dist/all/a.yml")).doesNotContain("A:");
    }

    @Test
    void aFileThatOnlyAPluginReadsCounts() throws IOException {
        new PluginJar(box)
                .manifest("notes")
                .pass("notes", """
                        context.readText(java.nio.file.Path.of(document.file() + ".txt"), document.root())
                                .ifPresent(text -> document.root().put("x-notes", text));
                        """, PluginJar.SERVICES)
                .save("jars/notes.jar");
        box.write("base.yml", "{plugins: [jars], add: [{pass: notes}]}");
        box.write("services/a.yml.txt", "Read me");
        box.write("services/b.yml.txt", "");

        box.run("-p @p.yml --profile all --changed @services/a.yml.txt");
        assertThat(written()).isEqualTo("all/a");
        assertThat(box.read("dist/all/a.yml")).contains("Read me");
        box.run("-p @p.yml --profile all --changed @jars/deleted.jar");
        assertThat(written()).isEqualTo("all/a all/b");
    }

    @Test
    void aWatchConvertsAnInputAgainWhenANewOneUsesIt() throws IOException, InterruptedException {
        box.write("base.yml", "add: [{pass: prune-unused}]");
        try (Watcher watcher = new Watcher(box, "-p @p.yml --profile all")) {
            watcher.await("2 written");
            assertThat(box.read("dist/all/a.yml")).doesNotContain("A:");
            watcher.save("services/c.yml", Sandbox.PLAIN + "x-uses: {$ref: 'a.yml#/components/schemas/A'}");
            watcher.await("2 written");
            assertThat(box.read("dist/all/a.yml")).contains("A:");
        }
    }
}
