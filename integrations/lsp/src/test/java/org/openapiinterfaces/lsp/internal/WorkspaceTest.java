package org.openapiinterfaces.lsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.passes.BuiltInPasses;

/** Which files the server speaks about, and which pipeline file it uses for them. */
class WorkspaceTest {
    private static final String HEAD = "openapi: 3.1.0\ninfo: {title: Desk, version: '1'}\n";
    private static final String PARTS =
            "components: {interfaces: {Ticket: {members: {a: {mutable: true, schema: {}}}}}}\n";

    /** It is right only under the default names. */
    private static final String API = HEAD + PARTS
            + "paths: {/a: {get: {responses: {200: {description: d, content: {a/b: {schema: {$ref: '#/components/schemas/TicketPut'}}}}}}}}\n";

    private static final String RENAMES_PUT = "configure: {split-variants: {names: {Put: '{name}Whole'}}}\n";

    @TempDir
    private Path folder;

    private Editor editor;

    @BeforeEach
    void open() throws IOException {
        editor = new Editor(Files.createDirectory(folder.resolve("work")), BuiltInPasses.catalog(), Map.of());
    }

    @AfterEach
    void close() throws IOException {
        editor.close();
    }

    private void save(String name, String text) throws IOException {
        Path file = folder.resolve("work").resolve(name).normalize();
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    @Test
    void aFileThatOnlyMentionsOpenApiGetsNoDiagnosticsAndNoCompletions() {
        editor.type("values.yml", "components: {}\nopenapi: {enabled: true, enabled: [\n");
        assertThat(editor.findings("values.yml")).isEmpty();
        assertThat(editor.documents()
                        .completion(new CompletionParams(editor.id("values.yml"), new Position(1, 0)))
                        .join())
                .isNull();
    }

    @Test
    void eachServiceOfTheTeamsExampleGetsTheSettingsThatTheCommandGivesIt() throws IOException {
        Path example = Path.of("../../fixtures/examples/teams");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                save(example.relativize(file).toString(), Files.readString(file));
            }
        }
        String billing = Files.readString(example.resolve("services/billing/api.yml"));
        editor.type("services/billing/api.yml", billing);
        editor.type("services/orders/api.yml", billing);
        String profile = Files.readString(example.resolve("services/profile/api.yml"));
        editor.type("services/profile/api.yml", profile);

        assertThat(editor.diagnostics("services/billing/api.yml"))
                .singleElement()
                .matches(found -> found.getSeverity() == DiagnosticSeverity.Information);
        assertThat(editor.diagnostics("services/orders/api.yml"))
                .singleElement()
                .matches(found -> found.getSeverity() == DiagnosticSeverity.Warning);
        assertThat(editor.preview("services/orders/api.yml").text()).contains("API platform team");
        assertThat(editor.findings("services/profile/api.yml")).isEmpty();

        editor.type("services/profile/api.yml", profile.replace("x-ignore-findings", "x-other"));
        assertThat(editor.findings("services/profile/api.yml"))
                .singleElement()
                .asString()
                .contains("patch-default");
        save(
                "org/base.yml",
                Files.readString(example.resolve("org/base.yml"))
                        .replace("marker-dropped: error", "patch-default: off"));
        editor.type("services/profile/api.yml", profile.replace("x-ignore-findings", "x-another"));
        assertThat(editor.findings("services/profile/api.yml")).isEmpty();
    }

    @Test
    void anotherToolsPipelineFileIsPassedOver() throws IOException {
        save("pipeline.yml", RENAMES_PUT);
        save("ci/pipeline.yml", "steps: [{command: make}]");
        editor.type("ci/pipeline.yml", "steps: [{command: make}]");
        editor.type("ci/api.yml", API);
        assertThat(editor.findings("ci/pipeline.yml")).isEmpty();
        assertThat(editor.findings("ci/api.yml")).singleElement().asString().contains("TicketPut");
    }

    @Test
    void ourPipelineFileIsCheckedByItself() throws IOException {
        save("pipeline.yml", "add: [{pass: bundel}]");
        editor.type("pipeline.yml", "add: [{pass: bundel}]");
        assertThat(editor.findings("pipeline.yml")).containsExactly("pipeline.yml:1 bundel unknown-pass");
        save("pipeline.yml", "add: [{pass: bundle}]\n");
        editor.type("pipeline.yml", "add: [{pass: bundle}]\n");
        assertThat(editor.findings("pipeline.yml")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs: [a/api.yml]                  | a/api.yml | b/api.yml
            inputs: ['*/api.yml']                | a/api.yml | a/other.yml
            exclude: [old]                       | api.yml   | old/api.yml
            {inputs: [.], exclude: ['old/**']}   | api.yml   | old/api.yml
            {inputs: [src], outDir: .}           | src/a.yml | a.yml
            {inputs: [.], outDir: build}         | api.yml   | build/api.yml
            profiles: {public: {outDir: site}}   | api.yml   | site/public/api.yml
            """)
    void aPipelineFileAppliesOnlyToItsInputs(String keys, String input, String leftOut) throws IOException {
        save("pipeline.yml", "{" + keys.replaceAll("^[{](.*)}$", "$1") + ", " + RENAMES_PUT + "}");
        save(input, API);
        editor.type(input, API);
        editor.type(leftOut, API);
        assertThat(editor.findings(input)).hasSize(1);
        assertThat(editor.findings(leftOut)).isEmpty();
    }

    @Test
    void aFileOnDiskCanBecomeADocumentThatIncludesAnOpenOne() throws IOException {
        save("api.yml", "a: 1");
        editor.type("parts.yml", PARTS.replace("mutable", "mutible"));
        assertThat(editor.findings("parts.yml")).isEmpty();
        save("api.yml", "$includeFiles: [parts.yml]\n" + HEAD);
        editor.server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
        assertThat(editor.findings("parts.yml")).containsExactly("parts.yml:1 mutible unknown-key");
    }

    @Test
    void aRenameReachesEveryFolderOfTheWorkspace() throws IOException {
        save("parts.yml", PARTS);
        save(
                "../other/api.yml",
                HEAD + "$includeFiles: [../work/parts.yml]\ncomponents: {schemas: {A: {$interface: Ticket}}}\n");
        editor.server
                .getWorkspaceService()
                .didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(new WorkspaceFoldersChangeEvent(
                        List.of(new WorkspaceFolder(editor.uri("../other"), "other")), List.of())));
        editor.type("parts.yml", PARTS);
        WorkspaceEdit edit = editor.documents()
                .rename(new RenameParams(editor.id("parts.yml"), editor.at("parts.yml", "Tic|ket"), "Case"))
                .join();
        assertThat(edit.getChanges().keySet())
                .map(editor::nameOf)
                .containsExactlyInAnyOrder("parts.yml", "../other/api.yml");
    }

    @Test
    void aRenameIsRejectedIfADocumentThatMayUseTheNameIsBroken() throws IOException {
        save("parts.yml", PARTS);
        save(
                "broken.yml",
                HEAD + "$includeFiles: [parts.yml]\ncomponents: {schemas: {A: {$interface: Ticket}}}\nx: [\n");
        editor.type("parts.yml", PARTS);
        assertThatThrownBy(
                        editor.documents()
                                .rename(new RenameParams(
                                        editor.id("parts.yml"), editor.at("parts.yml", "Tic|ket"), "Case"))::join)
                .hasMessageContaining("broken.yml");
    }

    @Test
    void aDocumentStaysOneWhileABracketIsMissing() {
        editor.type("api.json", "{\"info\": {}, \"openapi\": \"3.1.0\"}");
        editor.type("api.json", "{\"info\": {\"a\": 1, \"openapi\": \"3.1.0\"}");
        assertThat(editor.findings("api.json")).singleElement().asString().endsWith("syntax");
    }

    @Test
    void thePreviewFollowsUnsavedTextInAnIncludedFile() throws IOException {
        save("api.yml", HEAD + "$includeFiles: [parts.yml]\n");
        editor.type("parts.yml", PARTS.replace("Ticket", "Typed"));
        assertThat(editor.preview("parts.yml").text()).contains("TypedMergePatch:");
        editor.type("parts.yml", PARTS.replace("mutable", "mutible"));
        assertThat(editor.preview("parts.yml").error())
                .startsWith("parts.yml:1:")
                .contains("mutible");
        assertThat(editor.preview("absent.yml").error()).contains("not a saved OpenAPI document");
    }
}
