package org.openapiinterfaces.lsp.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.openapiinterfaces.diagnostic.Spelling;

/** Turns "did you mean" into an edit. It reads the diagnostic that the editor sends back, so it keeps nothing. */
final class QuickFixes {
    static final String SOURCE = "openapi-interfaces";
    private static final Pattern SUGGESTION = Pattern.compile("did you mean `([^`]+)`\\?");
    private static final Pattern CITED = Pattern.compile("`([^`]+)`");

    private QuickFixes() {}

    static List<CodeAction> of(CodeActionParams params, Buffers buffers) {
        String uri = params.getTextDocument().getUri();
        String text = Buffers.fileOf(uri).map(buffers::text).orElse("");
        return params.getContext().getDiagnostics().stream()
                .filter(diagnostic -> SOURCE.equals(diagnostic.getSource())
                        && diagnostic.getMessage().isLeft())
                .flatMap(diagnostic -> edit(diagnostic, text).stream().map(edit -> {
                    CodeAction action = new CodeAction("Change to " + edit.getNewText());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setIsPreferred(true);
                    action.setDiagnostics(List.of(diagnostic));
                    action.setEdit(new WorkspaceEdit(Map.of(uri, List.of(edit))));
                    return action;
                }))
                .toList();
    }

    private static Optional<TextEdit> edit(Diagnostic diagnostic, String text) {
        String message = diagnostic.getMessage().getLeft();
        Matcher suggestion = SUGGESTION.matcher(message);
        if (!suggestion.find()) {
            return Optional.empty();
        }
        String meant = suggestion.group(1);
        int line = diagnostic.getRange().getStart().getLine();
        int start = diagnostic.getRange().getStart().getCharacter();
        String token = text.substring(
                Buffers.offset(text, line, start),
                Buffers.offset(text, line, diagnostic.getRange().getEnd().getCharacter()));
        List<String> cited = CITED.matcher(message.substring(0, suggestion.start()))
                .results()
                .map(each -> each.group(1))
                .filter(token::contains)
                .toList();
        // The slip may be only a part of the token: the name in a pointer, or what stands on one side of a `#`.
        List<String> steps = new ArrayList<>(List.of(token.split("[/#\"']", -1)));
        Collections.reverse(steps);
        return Stream.concat(cited.stream(), steps.stream())
                .filter(part -> hasSameForm(part, meant)
                        && Spelling.nearest(part, List.of(meant)).isPresent())
                .findFirst()
                .or(() -> cited.stream()
                        .filter(part -> hasSameForm(part, meant) && !part.equals(meant))
                        .findFirst())
                .map(slip -> {
                    int from = start
                            + (token.contains("#/") || slip.startsWith("#")
                                    ? token.lastIndexOf(slip)
                                    : token.indexOf(slip));
                    return new TextEdit(
                            new Range(new Position(line, from), new Position(line, from + slip.length())), meant);
                });
    }

    private static boolean hasSameForm(String slip, String meant) {
        return slip.contains("/") == meant.contains("/") && slip.contains("#") == meant.contains("#");
    }
}
