package org.openapiinterfaces.lsp.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Hands each message about a document to the worker, and to the part that answers it. */
final class Documents implements TextDocumentService {
    private final Worker worker;
    private final Buffers buffers;
    private final Workspace workspace;
    private final Findings findings;
    private final Supplier<EditorAbilities> abilities;

    Documents(
            Worker worker,
            Buffers buffers,
            Workspace workspace,
            Findings findings,
            Supplier<EditorAbilities> abilities) {
        this.abilities = abilities;
        this.worker = worker;
        this.buffers = buffers;
        this.workspace = workspace;
        this.findings = findings;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        worker.run(workspace::forgetSearch);
        worker.edit(
                () -> buffers.put(
                        params.getTextDocument().getUri(),
                        params.getTextDocument().getText()),
                findings::publish);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        worker.edit(
                () -> params.getContentChanges()
                        .forEach(change ->
                                buffers.change(params.getTextDocument().getUri(), change.getRange(), change.getText())),
                findings::publish);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        worker.edit(() -> buffers.close(params.getTextDocument().getUri()), findings::publish);
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        worker.edit(workspace::forgetSearch, findings::publish);
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, Function<Cursor, Optional<T>> work) {
        return worker.answer(() -> Buffers.fileOf(params.getTextDocument().getUri())
                .filter(workspace::isOurs)
                .map(file -> new Cursor(
                        file,
                        params.getPosition().getLine(),
                        params.getPosition().getCharacter()))
                .flatMap(work)
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(params, cursor -> Optional.of(Either.forLeft(new Navigation(workspace, buffers).definition(cursor))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() != null && params.getContext().isIncludeDeclaration();
        return at(
                params, cursor -> Optional.of(new Navigation(workspace, buffers).references(cursor, withDeclaration)));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(
                params,
                cursor -> new Renaming(workspace, buffers).rangeAt(cursor).map(Either3::forFirst));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return at(params, cursor -> Optional.of(new Renaming(workspace, buffers).rename(cursor, params.getNewName())));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(
                params,
                cursor -> Hovers.at(cursor, workspace, buffers, abilities.get().showsMarkdown()));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(params, cursor -> Optional.of(Either.forLeft(Completions.at(cursor, workspace, buffers))));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return worker.answer(() -> QuickFixes.of(params, workspace, buffers).stream()
                .map(action -> QuickFixes.forEditor(action, abilities.get()))
                .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return worker.answer(() ->
                Buffers.fileOf(params.getTextDocument().getUri())
                        .filter(file -> buffers.text(file).contains("interfaces"))
                        .stream()
                        .flatMap(file -> Outline.of(file, buffers, abilities.get()).stream())
                        .toList());
    }
}
