package org.openapiinterfaces.lsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.passes.BuiltInPasses;

/** What LSP 3.17 asks of a server, whatever its language. */
class ProtocolTest {
    private static final String API = """
            openapi: 3.1.0
            info: {title: Desk, version: '1'}
            components: {interfaces: {Ticket: {members: {a: {mutible: true, schema: {}}}}}}
            """;

    @TempDir
    private Path folder;

    private static void assertFails(CompletableFuture<?> request, ResponseErrorCode code) {
        assertThatThrownBy(request::join)
                .cause()
                .isInstanceOfSatisfying(
                        ResponseErrorException.class,
                        failure ->
                                assertThat(failure.getResponseError().getCode()).isEqualTo(code.getValue()));
    }

    private static CompletableFuture<Hover> hover(Editor editor) {
        return editor.documents().hover(new HoverParams(editor.id("api.yml"), new Position(2, 28)));
    }

    private static List<Either<Command, CodeAction>> actions(Editor editor, List<String> only) {
        List<Diagnostic> found = editor.diagnostics("api.yml");
        return editor.documents()
                .codeAction(new CodeActionParams(
                        editor.id("api.yml"), found.get(0).getRange(), new CodeActionContext(found, only)))
                .join();
    }

    @Test
    void requestsAreServedOnlyBetweenInitializeAndShutdown() throws IOException {
        try (Editor editor = new Editor(folder, BuiltInPasses.catalog())) {
            editor.type("early.yml", API);
            assertFails(hover(editor), ResponseErrorCode.ServerNotInitialized);
            editor.start(Map.of(), "{}");
            assertThat(editor.findings("early.yml")).isEmpty();
            InitializeParams again = new InitializeParams();
            again.setCapabilities(new ClientCapabilities());
            assertFails(editor.server.initialize(again), ResponseErrorCode.InvalidRequest);
            assertFails(editor.remote.request("$/unknown", null), ResponseErrorCode.MethodNotFound);
            assertFails(editor.remote.request("textDocument/formatting", Map.of()), ResponseErrorCode.MethodNotFound);
            assertFails(editor.remote.request("textDocument/hover", Map.of()), ResponseErrorCode.InvalidParams);
            editor.server.shutdown().join();
            assertFails(hover(editor), ResponseErrorCode.InvalidRequest);
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void anEditorWithNoCapabilitiesGetsTheSimplestAnswers() throws IOException {
        try (Editor editor = new Editor(folder, BuiltInPasses.catalog())) {
            assertThat(editor.start(Map.of(), "{}")
                            .getCapabilities()
                            .getRenameProvider()
                            .getLeft())
                    .isTrue();
            editor.type("api.yml", API);
            assertThat(editor.diagnostics("api.yml").get(0).getRelatedInformation())
                    .isNull();
            assertThat(editor.documents()
                            .documentSymbol(new DocumentSymbolParams(editor.id("api.yml")))
                            .join())
                    .map(symbol -> symbol.getLeft().getContainerName() + "."
                            + symbol.getLeft().getName())
                    .containsExactly("null.Ticket", "Ticket.a");
            Command fix = actions(editor, null).get(0).getLeft();
            editor.server
                    .getWorkspaceService()
                    .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments()))
                    .join();
            assertThat(editor.text("api.yml")).isEqualTo(API.replace("mutible", "mutable"));
            MarkupContent shown = hover(editor).join().getContents().getRight();
            assertThat(shown.getKind()).isEqualTo(MarkupKind.PLAINTEXT);
            assertThat(shown.getValue()).contains("MergePatch").doesNotContain("```");
        }
    }

    @Test
    void onlyTheKindsOfActionThatWereAskedForAreGiven() throws IOException {
        try (Editor editor = new Editor(folder, BuiltInPasses.catalog(), Map.of())) {
            editor.type("api.yml", API);
            assertThat(actions(editor, List.of("source.fixAll"))).isEmpty();
            assertThat(actions(editor, List.of("refactor", "quickfix"))).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            file:///a/b%20c.yml              § /a/b c.yml
            file://localhost/a/b c.yml       § /a/b c.yml
            FILE://LOCALHOST/a.yml           § /a.yml
            file:/a/{id}[1]|#?^+.yml         § /a/{id}[1]|#?^+.yml
            file:///100%/a.yml               § /100%/a.yml
            """)
    void aUriNeedNotBeEscaped(String uri, String file) {
        assertThat(Buffers.fileOf(uri)).hasValue(Path.of(file));
    }

    @Test
    void aUriCanHaveAccentsAndMustNameALocalFile() {
        assertThat(Buffers.fileOf("file:///café😀.yml"))
                .isPresent()
                .isEqualTo(Buffers.fileOf("file:///caf%C3%A9%F0%9F%98%80.yml"));
        assertThat(Buffers.fileOf("untitled:Untitled-1")).isEmpty();
        assertThat(Buffers.fileOf("file://elsewhere/a.yml")).isEmpty();
    }
}
