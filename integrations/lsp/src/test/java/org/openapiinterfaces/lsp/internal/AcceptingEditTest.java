package org.openapiinterfaces.lsp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapiinterfaces.passes.BuiltInPasses;

/** The quick fix that accepts a finding. */
class AcceptingEditTest {
    private static final String HEAD = "openapi: 3.1.0\ninfo: {title: Desk, version: '1'}\ncomponents:\n schemas:\n";
    private static final String ENTRY = "dangling-reference: Say why this is accepted.";

    @TempDir
    private Path folder;

    private static List<CodeAction> fixes(Editor editor) {
        List<Diagnostic> found = editor.diagnostics("api.yml");
        assertThat(found).hasSize(1);
        return editor
                .documents()
                .codeAction(new CodeActionParams(
                        editor.id("api.yml"), found.get(0).getRange(), new CodeActionContext(found)))
                .join()
                .stream()
                .map(either -> either.getRight())
                .filter(action -> action.getTitle().startsWith("Accept"))
                .toList();
    }

    /** In each text, `|` is where the edit must go. */
    static Stream<Arguments> layouts() {
        String key = "x-ignore-findings: {" + ENTRY + "}";
        return Stream.of(
                Arguments.of(HEAD + "  A:\n    |title: T\n    $ref: '#/Lost'\n", key + "\n    "),
                Arguments.of(HEAD + "  A:\n    allOf:\n      - |$ref: '#/Lost'\n", key + "\n        "),
                Arguments.of(HEAD + "  A: &a {|$ref: '#/Lost'}\n  B: *a\n", key + ", "),
                Arguments.of(
                        HEAD + "  A:\n    x-ignore-findings:\n      |patch-default: Old.\n    $ref: '#/Lost'\n",
                        ENTRY + "\n      "),
                Arguments.of(
                        "{\"openapi\": \"3.1.0\", \"info\": {}, \"components\": {\"schemas\": {\"A\": {|\"$ref\": \"#/Lost\"}}}}",
                        "\"x-ignore-findings\": {\"dangling-reference\": \"Say why this is accepted.\"}, "));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void itSilencesTheFindingInEveryLayout(String text, String inserted) throws IOException {
        try (Editor editor = new Editor(folder, BuiltInPasses.catalog(), Map.of())) {
            editor.type("api.yml", text.replace("|", ""));
            CodeAction accept = fixes(editor).get(0);
            assertThat(accept.getIsPreferred()).isNull();
            editor.apply(accept.getEdit());
            assertThat(editor.text("api.yml")).isEqualTo(text.replace("|", inserted));
            assertThat(editor.findings("api.yml")).isEmpty();
        }
    }

    @Test
    void itIsNotOfferedForAnError() throws IOException {
        try (Editor editor = new Editor(folder, BuiltInPasses.catalog(), Map.of())) {
            editor.type("api.yml", HEAD + "  A: {$interface: Lost}\n");
            assertThat(fixes(editor)).isEmpty();
        }
    }
}
