package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hiding, overlays and profiles, through the command. */
class AudiencesTest {
    private static final String OVERLAY = "overlay: 1.1.0\ninfo: {title: Case, version: '1'}\nactions:\n";
    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("api.yml", Sandbox.PLAIN);
        box.write("o.yml", titled("Public"));
        box.write("p.yml", """
                inputs: [api.yml]
                outDir: out
                profiles:
                  internal: {format: json}
                  public: {add: [{pass: overlay, options: {file: o.yml}}]}
                """);
    }

    private static String titled(String title) {
        return OVERLAY + "- {target: $.info, update: {title: " + title + "}}\n";
    }

    @Test
    void overlaysApplyInTheOrderOfTheirFlagsInAnyEncoding() throws IOException {
        Files.write(box.write("wide.yml", ""), titled("Später").getBytes(StandardCharsets.UTF_16));
        assertThat(box.run("@api.yml --overlay @o.yml --overlay @wide.yml").out())
                .contains("title: Später");
    }

    @Test
    void theMarkersOfFlagsAreAddedToThoseOfThePipelineFile() throws IOException {
        box.write(
                "api.yml",
                Sandbox.PLAIN
                        + "components: {schemas: {One: {x-a: true}, Two: {x-b: [t]}, Three: {x-c: true}, Four: {x-b: u}}}\n");
        box.write("h.yml", "add: [{pass: hide, options: {markers: [x-a]}}]");
        assertThat(box.run("@api.yml -p @h.yml --hide x-b=t --hide x-c").out())
                .contains("Four")
                .doesNotContain("One", "Two", "Three");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=staff", "x-audience=", "x-a,x-b", "x-internal:true"})
    void aBadMarkerIsRejected(String marker) {
        assertThat(box.rejection(2, "@api.yml --hide " + marker)).contains("`" + marker + "` is not a marker");
    }

    @Test
    void whatAnotherInputRefersToIsNeitherPrunedNorHiddenWithItsOtherUser() throws IOException {
        box.write("api.yml", Sandbox.PLAIN + "x-uses: {$ref: part.yml}\n");
        box.write("part.yml", "$ref: 'lib.yml#/components/schemas/Shared'");
        box.write(
                "lib.yml",
                Sandbox.PLAIN
                        + "components: {schemas: {Shared: {}, Spare: {}, Own: {x-internal: true, items: {$ref: '#/components/schemas/Shared'}}}}\n");
        box.write("h.yml", "add: [{pass: prune-unused}]");
        assertThat(box.run("@api.yml @lib.yml -d @out -p @h.yml --hide x-internal")
                        .status())
                .isZero();
        assertThat(box.read("out/lib.yml")).contains("Shared").doesNotContain("Spare", "Own");
    }

    @Test
    void aPassTakesItsUsualPlaceWhateverIsListedAboveIt() throws IOException {
        box.write("h.yml", """
        add:
          - {pass: overlay, before: bundle, options: {file: o.yml}}
          - {pass: json-patch, options: {merge: {}}}
        """);
        assertThat(box.run("-p @h.yml --bundle --list-passes").out())
                .containsSubsequence("overlay", "bundle", "prune-emit", "json-patch", "check-references");
    }

    @Test
    void aProfileWithoutAPipelineFileSaysThatNoneWasRead() {
        assertThat(box.rejection(2, "@api.yml --profile public"))
                .contains("no pipeline file was read", "`-p pipeline.yml`");
    }

    @Test
    void anOverlayStaysUnderTheRoot() throws IOException {
        box.write("apis/api.yml", Sandbox.PLAIN);
        assertThat(box.rejection(1, "@apis/api.yml --root @apis --overlay @o.yml"))
                .contains("outside-root");
    }

    @Test
    void aCopyThatDoublesTheDocumentIsRefused() throws IOException {
        box.write("api.yml", Sandbox.PLAIN + "x-a: [{b: 1}]\n");
        box.write("o.yml", OVERLAY + "- {target: \"$['x-a']\", copy: \"$['x-a']\"}\n".repeat(60));
        assertThat(box.rejection(1, "@api.yml --overlay @o.yml")).contains("--max-alias-nodes", "o.yml:");
    }

    @Test
    void eachProfileHasItsFolderAndCheckFollows() throws IOException {
        assertThat(box.run("-p @p.yml --profile public").status()).isZero();
        assertThat(box.files()).contains("out/public/api.yml").doesNotContain("out/internal/api.json");
        assertThat(box.run("-p @p.yml --check --profile public").status()).isZero();
        assertThat(box.rejection(1, "-p @p.yml --check")).contains("out/internal/api.json");
        assertThat(box.run("-p @p.yml").status()).isZero();
        assertThat(box.read("out/internal/api.json")).contains("\"Case\"").doesNotContain("Public");
        assertThat(box.read("out/public/api.yml")).contains("title: Public");
        assertThat(box.rejection(2, "-p @p.yml --profile pubilc")).contains("did you mean `public`?");
    }

    @Test
    void aFindingThatProfilesShareIsShownOnce() throws IOException {
        box.write("api.yml", Sandbox.PLAIN + "components: {schemas: {A: {$interface: Absent}}}\n");
        assertThat(box.rejection(1, "-p @p.yml")).containsOnlyOnce("error[");
    }

    @Test
    void aChangedOverlayRerunsOnlyItsProfile() throws IOException, InterruptedException {
        try (Watcher watcher = new Watcher(box, "-p @p.yml")) {
            watcher.await("2 written");
            watcher.save("o.yml", titled("Newer"));
            watcher.await("1 written, 0 unchanged");
            assertThat(box.read("out/public/api.yml")).contains("title: Newer");
        }
    }
}
