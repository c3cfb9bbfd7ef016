package org.openapiinterfaces.lsp.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.openapiinterfaces.diagnostic.Diagnostic;

/** Shows the diagnostics of each document that an open file takes part in, in the files where they are. */
final class Findings {
    private final Buffers buffers;
    private final Workspace workspace;
    private final Supplier<EditorAbilities> abilities;
    private final Consumer<PublishDiagnosticsParams> editor;
    private Set<String> shown = Set.of();

    Findings(
            Buffers buffers,
            Workspace workspace,
            Supplier<EditorAbilities> abilities,
            Consumer<PublishDiagnosticsParams> editor) {
        this.abilities = abilities;
        this.buffers = buffers;
        this.workspace = workspace;
        this.editor = editor;
    }

    void publish() {
        Spans spans = new Spans(buffers);
        Map<String, List<org.eclipse.lsp4j.Diagnostic>> now = new LinkedHashMap<>();
        buffers.files().forEach(file -> now.put(buffers.uri(file), new ArrayList<>()));
        buffers.files().stream()
                .flatMap(file -> Stream.concat(
                        workspace.mistakesInPipeline(file).stream(),
                        workspace.checksOf(file).stream().flatMap(check -> check.diagnostics().stream())))
                .distinct()
                .forEach(found -> now.computeIfAbsent(
                                buffers.uri(spans.token(found.position()).file()), uri -> new ArrayList<>())
                        .add(translate(found, spans)));
        shown.stream()
                .filter(uri -> !now.containsKey(uri))
                .forEach(uri -> editor.accept(new PublishDiagnosticsParams(uri, List.of())));
        now.forEach((uri, diagnostics) -> editor.accept(new PublishDiagnosticsParams(uri, diagnostics)));
        shown = now.keySet();
    }

    private org.eclipse.lsp4j.Diagnostic translate(Diagnostic found, Spans spans) {
        DiagnosticSeverity severity = switch (found.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case ADVICE -> DiagnosticSeverity.Information;
        };
        var translated = new org.eclipse.lsp4j.Diagnostic(
                spans.token(found.position()).range(),
                found.message() + "\n" + found.remedy(),
                severity,
                QuickFixes.SOURCE,
                found.code());
        if (!abilities.get().showsRelatedPlaces()) {
            translated.setMessage(found.message() + "\n" + found.remedy()
                    + found.notes().stream()
                            .map(note ->
                                    "\n" + (note.position().isKnown() ? note.position() + ": " : "") + note.message())
                            .collect(Collectors.joining()));
            return translated;
        }
        translated.setRelatedInformation(found.notes().stream()
                .filter(note -> note.position().isKnown())
                .map(note -> new DiagnosticRelatedInformation(
                        buffers.location(spans.token(note.position())), note.message()))
                .toList());
        return translated;
    }
}
