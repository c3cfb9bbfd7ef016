package org.openapiinterfaces.lsp.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What an editor has said that it understands. The server sends nothing beyond that. */
record EditorAbilities(
        boolean watchesFiles,
        boolean preparesRenames,
        boolean showsMarkdown,
        boolean nestsSymbols,
        boolean showsRelatedPlaces,
        boolean appliesCodeActions,
        boolean prefersCodeActions) {
    static final EditorAbilities NONE = of(null);

    static EditorAbilities of(@Nullable ClientCapabilities stated) {
        Optional<TextDocumentClientCapabilities> text =
                Optional.ofNullable(stated).map(ClientCapabilities::getTextDocument);
        Optional<CodeActionCapabilities> actions = text.map(TextDocumentClientCapabilities::getCodeAction);
        return new EditorAbilities(
                Optional.ofNullable(stated)
                        .map(ClientCapabilities::getWorkspace)
                        .map(all -> all.getDidChangeWatchedFiles())
                        .map(files -> files.getDynamicRegistration())
                        .orElse(false),
                text.map(all -> all.getRename())
                        .map(rename -> rename.getPrepareSupport())
                        .orElse(false),
                text.map(all -> all.getHover())
                        .map(hover -> hover.getContentFormat())
                        .orElse(List.of())
                        .contains(MarkupKind.MARKDOWN),
                text.map(all -> all.getDocumentSymbol())
                        .map(symbols -> symbols.getHierarchicalDocumentSymbolSupport())
                        .orElse(false),
                text.map(all -> all.getPublishDiagnostics())
                        .map(diagnostics -> diagnostics.getRelatedInformation())
                        .orElse(false),
                actions.map(CodeActionCapabilities::getCodeActionLiteralSupport).isPresent(),
                actions.map(CodeActionCapabilities::getIsPreferredSupport).orElse(false));
    }
}
