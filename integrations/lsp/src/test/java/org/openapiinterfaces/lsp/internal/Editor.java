package org.openapiinterfaces.lsp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.openapiinterfaces.pipeline.PassCatalog;

/** An editor on lsp4j's client, with a server of its own. A place is written as text with a `|` for the cursor. */
final class Editor implements LanguageClient, AutoCloseable {
    private static final String MODERN = """
    {textDocument: {rename: {prepareSupport: true}, hover: {contentFormat: [markdown]}, publishDiagnostics: {relatedInformation: true},
      documentSymbol: {hierarchicalDocumentSymbolSupport: true}, codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}}
    """;

    /** The server, with its one extension of the protocol. */
    interface OurServer extends LanguageServer {
        @JsonRequest("openapiInterfaces/preview")
        CompletableFuture<Preview> preview(TextDocumentIdentifier document);
    }

    final OurServer server;
    final Endpoint remote;
    final CompletableFuture<Integer> exitStatus;
    private final Path folder;
    private final Pipe toServer = Pipe.open();
    private final Pipe fromServer = Pipe.open();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, List<Diagnostic>> shown = new ConcurrentHashMap<>();

    Editor(Path folder, PassCatalog catalog, Map<String, Boolean> options) throws IOException {
        this(folder, catalog);
        start(options, MODERN);
    }

    /** An editor that has not sent `initialize` yet. */
    Editor(Path folder, PassCatalog catalog) throws IOException {
        this.folder = folder.toRealPath();
        exitStatus = CompletableFuture.supplyAsync(
                () -> EditorSession.serve(
                        catalog,
                        Channels.newInputStream(toServer.source()),
                        Channels.newOutputStream(fromServer.sink())),
                threads);
        Launcher<OurServer> launcher = Launcher.createLauncher(
                this,
                OurServer.class,
                Channels.newInputStream(fromServer.source()),
                Channels.newOutputStream(toServer.sink()),
                threads,
                null);
        Future<?> unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        remote = launcher.getRemoteEndpoint();
    }

    InitializeResult start(Map<String, Boolean> options, String capabilities) {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(
                new MessageJsonHandler(Map.of()).getGson().fromJson(capabilities, ClientCapabilities.class));
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(uri(""), "work")));
        params.setInitializationOptions(options);
        return server.initialize(params).join();
    }

    String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    String nameOf(String uri) {
        return folder.relativize(Path.of(URI.create(uri))).toString();
    }

    TextDocumentIdentifier id(String name) {
        return new TextDocumentIdentifier(uri(name));
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    /** Opens the file first, if need be. */
    void type(String name, String text) {
        if (texts.put(name, text) == null) {
            documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri(name), "yaml", 0, text)));
        } else {
            documents()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(uri(name), 1),
                            List.of(new TextDocumentContentChangeEvent(text))));
        }
    }

    String text(String name) {
        try {
            return texts.containsKey(name) ? texts.get(name) : Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Position at(String name, String place) {
        String before = text(name).substring(0, text(name).indexOf(place.replace("|", "")) + place.indexOf('|'));
        return new Position(
                (int) before.chars().filter(letter -> letter == '\n').count(),
                before.length() - before.lastIndexOf('\n') - 1);
    }

    private int offset(String name, Position position) {
        return Buffers.offset(text(name), position.getLine(), position.getCharacter());
    }

    /** The file, the line and the text of a range. */
    String show(String name, Range range) {
        return name + ":" + (range.getStart().getLine() + 1) + " "
                + text(name).substring(offset(name, range.getStart()), offset(name, range.getEnd()));
    }

    void apply(WorkspaceEdit change) {
        change.getChanges().forEach((uri, edits) -> {
            String name = nameOf(uri);
            StringBuilder text = new StringBuilder(text(name));
            edits.stream()
                    .sorted(Comparator.comparingInt(
                            edit -> -offset(name, edit.getRange().getStart())))
                    .forEach(edit -> text.replace(
                            offset(name, edit.getRange().getStart()),
                            offset(name, edit.getRange().getEnd()),
                            edit.getNewText()));
            type(name, text.toString());
        });
    }

    /** The server works in order, so by any answer it has checked all that was typed before. */
    List<Diagnostic> diagnostics(String name) {
        documents().documentSymbol(new DocumentSymbolParams(id("absent.yml"))).join();
        return shown.getOrDefault(name, List.of());
    }

    Preview preview(String name) {
        return server.preview(id(name)).join();
    }

    List<String> findings(String name) {
        return diagnostics(name).stream()
                .map(found ->
                        show(name, found.getRange()) + " " + found.getCode().getLeft())
                .toList();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        shown.put(nameOf(params.getUri()), params.getDiagnostics());
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        apply(params.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {
        exitStatus.completeExceptionally(new AssertionError(message.getMessage()));
    }

    @Override
    public void close() throws IOException {
        // A test may have shut the server down itself.
        server.shutdown().exceptionally(rejected -> null).join();
        server.exit();
        assertThat(exitStatus.join()).isZero();
        toServer.sink().close();
        fromServer.sink().close();
        threads.shutdown();
    }
}
