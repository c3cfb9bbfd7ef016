package org.openapiinterfaces.lsp.internal;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.pass.ToolVersion;
import org.openapiinterfaces.pipeline.PassCatalog;

/** The life of a session, and what happens to the workspace. */
final class Server implements LanguageServer {
    private final Worker worker;
    private final Buffers buffers = new Buffers();
    private final Chains chains;
    private final Workspace workspace;
    private final Findings findings;
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private @Nullable LanguageClient client;
    private volatile EditorAbilities abilities = EditorAbilities.NONE;
    private volatile boolean isShutDown;

    Server(PassCatalog builtIn, Worker worker) {
        this.worker = worker;
        FileIndex index = new FileIndex(buffers);
        this.chains = new Chains(builtIn, index);
        this.workspace = new Workspace(buffers, index, chains);
        this.findings = new Findings(
                buffers,
                workspace,
                () -> abilities,
                params -> requireNonNull(client).publishDiagnostics(params));
    }

    void connect(LanguageClient editor) {
        client = editor;
        worker.reportFailuresTo(failure -> editor.logMessage(new MessageParams(MessageType.Error, failure)));
    }

    CompletableFuture<Integer> exitStatus() {
        return exitStatus;
    }

    @Override
    @SuppressWarnings("deprecation") // Older editors send only `rootUri`.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        abilities = EditorAbilities.of(params.getCapabilities());
        Optional.ofNullable(params.getProcessId()).flatMap(ProcessHandle::of).ifPresent(editor -> {
            Future<?> unused = editor.onExit().thenRun(this::exit);
        });
        boolean loadsPlugins = params.getInitializationOptions() instanceof JsonObject options
                && new JsonPrimitive(true).equals(options.get("loadPlugins"));
        Stream<String> roots = Stream.concat(
                Stream.ofNullable(params.getRootUri()),
                Stream.ofNullable(params.getWorkspaceFolders())
                        .flatMap(List::stream)
                        .map(WorkspaceFolder::getUri));
        return worker.answer(() -> {
            workspace.changeRoots(folders(roots), List.of());
            chains.allowPlugins(loadsPlugins);
            return new InitializeResult(capabilities(), new ServerInfo("openapi-interfaces", ToolVersion.current()));
        });
    }

    private static List<Path> folders(Stream<String> uris) {
        return uris.flatMap(uri -> Buffers.fileOf(uri).stream()).toList();
    }

    private ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setRenameProvider(
                abilities.preparesRenames() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        can.setHoverProvider(true);
        if (abilities.appliesCodeActions()) {
            can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else {
            can.setCodeActionProvider(true);
            can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(QuickFixes.COMMAND)));
        }
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(folders));
        can.setDocumentSymbolProvider(true);
        can.setCompletionProvider(new CompletionOptions(false, List.of("#", "$")));
        return can;
    }

    @Override
    public void initialized(InitializedParams params) {
        if (abilities.watchesFiles()) {
            DidChangeWatchedFilesRegistrationOptions files = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*.{yml,yaml,json}"))));
            // If the editor cannot watch files, changes on the disk are still seen at the next edit.
            Future<?> unused = requireNonNull(client)
                    .registerCapability(new RegistrationParams(
                            List.of(new Registration("files", "workspace/didChangeWatchedFiles", files))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        isShutDown = true;
        worker.run(chains::unload);
        return worker.answer(() -> true).thenCompose(done -> CompletableFuture.completedFuture(null));
    }

    @Override
    public void exit() {
        exitStatus.complete(isShutDown ? 0 : 1);
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return new Documents(worker, buffers, workspace, findings, () -> abilities);
    }

    /** An extension of the protocol, for an editor that shows the converted document. */
    @JsonRequest("openapiInterfaces/preview")
    public CompletableFuture<Preview> preview(TextDocumentIdentifier document) {
        return worker.answer(() -> Preview.of(Buffers.fileOf(document.getUri()), workspace));
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {}

            @Override
            public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
                List<Path> added = folders(params.getEvent().getAdded().stream().map(WorkspaceFolder::getUri));
                List<Path> removed =
                        folders(params.getEvent().getRemoved().stream().map(WorkspaceFolder::getUri));
                worker.edit(() -> workspace.changeRoots(added, removed), findings::publish);
            }

            @Override
            public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
                return requireNonNull(client)
                        .applyEdit(new ApplyWorkspaceEditParams(QuickFixes.editIn(params)))
                        .thenApply(ApplyWorkspaceEditResponse::isApplied);
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                worker.edit(workspace::forgetSearch, findings::publish);
            }
        };
    }
}
