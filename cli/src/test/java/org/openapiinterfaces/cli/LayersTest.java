package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bases, profiles, overrides and flags, and how they add up. */
class LayersTest {
    private static final String MARKED = Sandbox.PLAIN
            + "components: {schemas: {Open: {}, Staff: {x-internal: true}, Partner: {x-partner: true}}}\n";
    private static final String HIDES = "add: [{pass: hide, options: {markers: [x-internal]}}]\n";
    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("api.yml", MARKED);
    }

    private static String stamp(String name) {
        return "{pass: json-patch, options: {patch: [{op: add, path: /tags/-, value: {name: " + name + "}}]}}";
    }

    @Test
    void layersApplyInOrderAndABaseThatIsReachedTwiceCountsOnce() throws IOException {
        box.write("api.yml", Sandbox.PLAIN + "tags: []");
        box.write("org/root.yml", "add: [" + stamp("root") + "]");
        box.write("org/left.yml", """
                extends: root.yml
                add: [%s]
                profiles: {one: {add: [%s], outDir: nowhere}}
                overrides: [{files: [../api.yml], add: [%s]}]
                """.formatted(stamp("left"), stamp("leftProfile"), stamp("leftOverride")));
        box.write("org/right.yml", "{extends: ../org/root.yml, inputs: [absent.yml], add: [" + stamp("right") + "]}");
        box.write("p.yml", """
                overrides: [{files: ["*.yml"], add: [%s]}, {files: [other.yml], add: [%s]}]
                profiles: {one: {add: [%s]}}
                add: [%s]
                extends: [org/left.yml, org/right.yml]
                inputs: [api.yml]
                outDir: out
                format: json
                """.formatted(stamp("override"), stamp("never"), stamp("profile"), stamp("file")));

        assertThat(box.run("-p @p.yml").err()).containsOnlyOnce("p.yml:1:").contains("advice[override-unused]");
        assertThat(new ObjectMapper()
                        .readTree(box.read("out/one/api.json"))
                        .get("tags")
                        .findValuesAsText("name"))
                .containsExactly("root", "left", "right", "file", "leftProfile", "profile", "leftOverride", "override");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add: [{pass: fold-enums, after: resolve-includes}] | add: [{pass: fold-enums}]                         | resolve-includes, fold-enums, expand
            add: [{pass: fold-enums, after: resolve-includes}] | {add: [{pass: fold-enums}], remove: [fold-enums]} | rewrite-interfaces, fold-enums, target
            add: [{pass: bundle}, {pass: fold-enums, after: bundle}] | remove: [bundle]                            | include-files, fold-enums, resolve
            add: [{pass: fold-enums, before: merge-patch}]     | passes: [split-variants]                          | The chain: split-variants\\n
            outputFor: docs                                    | remove: [docs-forms]                              | rewrite-interfaces, target
            outputFor: docs                                    | outputFor: generators                             | rewrite-interfaces, generator-forms, target
            remove: [check-references]                         | remove: [check-references]                        | prune-emit\\n
            """)
    void aLaterLayerChangesTheChain(String base, String file, String chain) throws IOException {
        box.write("base.yml", base);
        box.write(
                "p.yml",
                file.startsWith("{") ? file.replaceFirst("[{]", "{extends: base.yml, ") : "extends: base.yml\n" + file);
        assertThat(box.run("-p @p.yml --list-passes").out()).contains(chain.translateEscapes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extends: absent.yml                                              | p.yml:1:10: error[unreadable-file]
            extends: {file: a.yml}                                           | p.yml:1:1: error[wrong-type]
            extends: p.yml                                                   | p.yml:1:10: error[extends-cycle]
            extends: wrong.yml                                               | wrong.yml:2:14: error[unknown-pass]
            strict: yes                                                      | p.yml:1:9: error[wrong-type]
            remove: [bundel]                                                 | p.yml:1:10: error[unknown-pass]
            remove: [bundle]                                                 | p.yml:1:10: error[pass-not-in-chain]
            overrides: [{strict: true}]                                      | p.yml:1:13: error[missing-key]
            overrides: [api.yml]                                             | p.yml:1:13: error[wrong-type]
            overrides: [{files: [none], outDir: a}]                          | p.yml:1:29: error[unknown-key]
            overrides: [{files: ["[a"]}]                                     | p.yml:1:22: error[bad-glob]
            overrides: [{files: [none], onlyProfiles: [a]}]                  | p.yml:1:44: error[unknown-profile]
            overrides: [{files: [none], configure: {bundle: {}}}]            | p.yml:1:41: error[pass-not-in-chain]
            overrides: [{files: [none], configure: {merge-patch: {a: 1}}}]   | p.yml:1:55: error[unknown-key]
            overrides: [{files: [api.yml], add: [{pass: hide}]}]             | p.yml:1:45: error[missing-key]
            profiles: {a: {add: [{pass: bundle}]}, b: {remove: [bundle]}}    | p.yml:1:53: error[pass-not-in-chain]
            {configure: {bundle: {}}, profiles: {a: {add: [{pass: bundle}]}}} | p.yml:1:14: error[pass-not-in-chain]
            {overrides: [{files: [none]}], severity: {override-unused: error}, inputs: [api.yml]} | p.yml:1:15: error[override-unused]
            """)
    void aMistakeIsCitedAtItsOwnLineAndNothingIsWritten(String text, String headline) throws IOException {
        box.write("wrong.yml", "version: 1\nadd: [{pass: bundel}]");
        box.write("fine.yml", Sandbox.PLAIN);
        box.write("p.yml", text.startsWith("{") ? text : text + "\ninputs: [fine.yml, api.yml]");
        assertThat(box.rejection(2, "-p @p.yml -d @out")).startsWith(headline).containsOnlyOnce("error[");
        assertThat(box.folder().resolve("out")).doesNotExist();
    }

    @Test
    void anOverrideCanBuildOnAnother() throws IOException {
        box.write("p.yml", """
                overrides:
                  - {files: [api.yml], add: [{pass: hide}]}
                  - {files: [api.yml], configure: {hide: {markers: [x-partner]}}}
                """);
        assertThat(box.run("@api.yml -p @p.yml").out()).contains("Staff").doesNotContain("Partner");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "remove: [hide]",
                "configure: {hide: {markers: [x-partner]}}",
                "passes: [prune-emit]",
                "profiles: {a: {remove: [hide], add: [{pass: hide, options: {markers: [x-partner]}}]}}",
                "overrides: [{files: [api.yml], remove: [hide]}]"
            })
    void aDroppedMarkerIsReportedWhereItIsDroppedAndCanBeForbidden(String text) throws IOException {
        box.write("base.yml", HIDES);
        box.write("p.yml", "extends: base.yml\n" + text);
        Sandbox.Result result = box.run("@api.yml -p @p.yml --strict");
        assertThat(result.out()).contains("Staff");
        assertThat(result.err()).startsWith("p.yml:2:").contains("advice[marker-dropped]", "`x-internal`");
        assertThat(box.run("@api.yml -p @p.yml --hide x-internal").err()).doesNotContain("marker-dropped");

        box.write("base.yml", HIDES + "severity: {marker-dropped: error}");
        assertThat(box.rejection(2, "@api.yml -p @p.yml")).contains("error[marker-dropped]");
    }

    @Test
    void aProfileThatHidesAgainBeatsWhatTheFileConfigures() throws IOException {
        box.write("p.yml", """
                add: [{pass: hide}]
                configure: {hide: {markers: [x-internal]}}
                profiles: {a: {add: [{pass: hide, options: {markers: [x-partner]}}]}}
                """);
        Sandbox.Result result = box.run("@api.yml -p @p.yml");
        assertThat(result.out()).contains("Open").doesNotContain("Staff", "Partner");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void markersThatABaseOnlyConfiguresCountAsHidden() throws IOException {
        box.write("base.yml", "configure: {hide: {markers: [x-partner]}}");
        box.write("p.yml", "extends: base.yml\n" + HIDES);
        assertThat(box.run("@api.yml -p @p.yml").err()).contains("advice[marker-dropped]", "`x-partner`");
    }

    @Test
    void aMarkerThatTwoLayersHideIsNoFalseAlarm() throws IOException {
        box.write("base.yml", HIDES);
        box.write("p.yml", "extends: base.yml\n" + HIDES);
        assertThat(box.run("@api.yml -p @p.yml").err()).isEmpty();
    }

    @Test
    void anInputThatNoProfileIsLeftForIsReported() throws IOException {
        box.write("p.yml", """
                inputs: [api.yml]
                profiles: {a: {}, b: {}}
                overrides: [{files: [api.yml], onlyProfiles: [a]}, {files: [.], onlyProfiles: [b]}]
                """);
        assertThat(box.run("-p @p.yml -d @out").err()).contains("api.yml: advice[no-profile-for-input]");
    }

    @Test
    void aLaterOverrideOnlyLimitsTheProfilesFurther() throws IOException {
        box.write("p.yml", """
                inputs: [api.yml]
                outDir: out
                profiles: {a: {}, b: {}, c: {}}
                overrides: [{files: [api.yml], onlyProfiles: [a, b]}, {files: [.], onlyProfiles: [b, c]}]
                """);
        box.run("-p @p.yml");
        assertThat(box.files()).containsExactly("api.yml", "out/b/api.yml", "p.yml");
        assertThat(box.rejection(2, "-p @p.yml --profile a -o @one.yml")).contains("`onlyProfiles`");
        assertThat(box.run("-p @p.yml --profile a @api.yml").err()).contains("advice[no-profile-for-input]");
    }

    @Test
    void anOverrideFindsAnInputThroughALink() throws IOException {
        Files.createSymbolicLink(box.folder().resolve("link"), box.folder());
        box.write("p.yml", "overrides: [{files: [api.yml], " + HIDES.strip() + "}]");
        assertThat(box.run("@link/api.yml -p @p.yml").out()).contains("Open").doesNotContain("Staff");
    }

    @Test
    void strictIsASettingOfEachInputAndTheFlagBeatsIt() throws IOException {
        box.write("old.yml", Sandbox.PLAIN + "security: [{absent: []}]");
        box.write("new.yml", Sandbox.PLAIN + "security: [{absent: []}]");
        box.write("p.yml", "{strict: true, outDir: out, overrides: [{files: [old.yml], strict: false}]}");
        assertThat(box.rejection(1, "@old.yml @new.yml -p @p.yml")).contains("failed: new.yml\n1 written");
        assertThat(box.run("@old.yml -p @p.yml").status()).isZero();
        box.rejection(1, "@old.yml -p @p.yml --strict");
    }

    @Test
    void theListOfPassesSaysWhereEachSettingOfAnInputComesFrom() throws IOException {
        box.write("base.yml", "strict: true\n" + HIDES + "profiles: {a: {}, b: {}}");
        box.write("p.yml", """
                extends: base.yml
                overrides:
                  - files: [api.yml]
                    remove: [check-references]
                    severity: {patch-default: off}
                    onlyProfiles: [a]
                """);
        assertThat(box.run("-p @p.yml --list-passes @api.yml --bundle").out().replace(box.folder() + "/", ""))
                .contains("""
                        prune-emit
                          add: bundle  (a flag)
                          add: hide  (base.yml:2)
                          hide.markers: ["x-internal"]  (base.yml:2)
                          strict: true  (base.yml:1)
                          remove: check-references  (p.yml:4)
                          severity.patch-default: off  (p.yml:5)
                        The chain of b: none, since this profile is not written for this input
                          onlyProfiles  (p.yml:6)
                        """);
    }
}
