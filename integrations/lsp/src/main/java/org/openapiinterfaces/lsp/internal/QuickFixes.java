package org.openapiinterfaces.lsp.internal;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.openapiinterfaces.diagnostic.Diagnostic;

/** Offers edits for a diagnostic: the correction of a misspelt name, and accepting the finding. */
final class QuickFixes {
    static final String SOURCE = "openapi-interfaces";

    /** It applies the edit that is its argument, for an editor that knows code actions only as commands. */
    static final String COMMAND = "openapi-interfaces.applyEdit";

    private static final String CORRECTION = "Change to ";

    private QuickFixes() {}

    static Either<Command, CodeAction> forEditor(CodeAction action, EditorAbilities editor) {
        // An editor applies a preferred fix unasked, and that must not silence a finding.
        if (editor.prefersCodeActions() && action.getTitle().startsWith(CORRECTION)) {
            action.setIsPreferred(true);
        }
        return editor.appliesCodeActions()
                ? Either.forRight(action)
                : Either.forLeft(new Command(action.getTitle(), COMMAND, List.of(action.getEdit())));
    }

    static WorkspaceEdit editIn(ExecuteCommandParams command) {
        if (!command.getCommand().equals(COMMAND)
                || command.getArguments() == null
                || command.getArguments().size() != 1) {
            throw new ResponseErrorException(new ResponseError(
                    ResponseErrorCode.InvalidParams, "The only command is `" + COMMAND + "`, with one edit.", null));
        }
        return new MessageJsonHandler(Map.of())
                .getGson()
                .fromJson((JsonElement) command.getArguments().get(0), WorkspaceEdit.class);
    }

    /** The editor sends back the diagnostics at its cursor. Each is found again by its code and its place. */
    static List<CodeAction> of(CodeActionParams params, Workspace workspace, Buffers buffers) {
        String uri = params.getTextDocument().getUri();
        Path file = Buffers.fileOf(uri).orElse(null);
        List<String> wanted = params.getContext().getOnly();
        if (file == null
                || (wanted != null
                        && !wanted.contains(CodeActionKind.QuickFix)
                        && !wanted.contains(CodeActionKind.Empty))) {
            return List.of();
        }
        Spans spans = new Spans(buffers);
        List<Diagnostic> known = workspace.checksOf(file).stream()
                .flatMap(check -> check.diagnostics().stream())
                .filter(found -> spans.token(found.position()).file().equals(file))
                .toList();
        List<CodeAction> actions = new ArrayList<>();
        for (var shown : params.getContext().getDiagnostics()) {
            List<Diagnostic> same = known.stream()
                    .filter(found -> SOURCE.equals(shown.getSource())
                            && shown.getCode() != null
                            && found.code().equals(shown.getCode().getLeft())
                            && spans.token(found.position()).range().equals(shown.getRange()))
                    .toList();
            BiConsumer<String, TextEdit> offer = (title, edit) -> {
                CodeAction action = new CodeAction(title);
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(shown));
                action.setEdit(new WorkspaceEdit(Map.of(uri, List.of(edit))));
                actions.add(action);
            };
            same.stream()
                    .flatMap(found -> edit(found, spans).stream())
                    .findFirst()
                    .ifPresent(edit -> offer.accept(CORRECTION + edit.getNewText(), edit));
            same.stream()
                    .findFirst()
                    .flatMap(found -> AcceptingEdit.of(found, buffers, spans))
                    .ifPresent(edit -> offer.accept("Accept this finding, with a reason", edit));
        }
        return actions;
    }

    private static Optional<TextEdit> edit(Diagnostic found, Spans spans) {
        Span token = spans.token(found.position());
        String text = spans.line(token.file(), token.line()).substring(token.start(), token.end());
        return found.correction().flatMap(correction -> {
            // The name may be only a part of the token: the last step of a pointer, or one side of a `#`.
            String written = correction.written();
            int at = text.contains("#/") || written.startsWith("#") ? text.lastIndexOf(written) : text.indexOf(written);
            return at < 0
                    ? Optional.empty()
                    : Optional.of(new TextEdit(token.part(at, written.length()).range(), correction.meant()));
        });
    }
}
