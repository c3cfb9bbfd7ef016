package org.openapiinterfaces.lsp.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.tree.Format;

/** Renames an interface everywhere or not at all, because a rename that missed a place would break the document. */
final class Renaming {
    /** OpenAPI's letters for a component, less what YAML would read as a number, a flag or null. */
    private static final Pattern NAME = Pattern.compile("(?!(?i:true|false|null)$)[A-Za-z_][\\w.-]*");

    private final Workspace workspace;
    private final Buffers buffers;

    Renaming(Workspace workspace, Buffers buffers) {
        this.workspace = workspace;
        this.buffers = buffers;
    }

    Optional<Range> rangeAt(Cursor cursor) {
        return Inspection.around(cursor.file(), workspace, buffers)
                .flatMap(inspection ->
                        inspection
                                .useAt(cursor)
                                .filter(use -> inspection
                                        .declarationOf(use.declaration())
                                        .isPresent())
                                .stream())
                .findFirst()
                .flatMap(Inspection.Use::name)
                .map(Span::range);
    }

    WorkspaceEdit rename(Cursor cursor, String name) {
        Navigation.Subject subject = new Navigation(workspace, buffers)
                .subjectAt(cursor)
                .orElseThrow(() -> rejection("Only an interface can be renamed."));
        if (!NAME.matcher(name).matches()) {
            throw rejection("Start the name with a letter, and use only ASCII letters, digits, `.`, `-` and `_`.");
        }
        for (Inspection inspection : subject.inspections()) {
            if (!name.equals(subject.name()) && inspection.variantsByName().containsKey(name)) {
                throw rejection("There is an interface `" + name + "` already.");
            }
            if (inspection.isParameter(name)) {
                throw rejection("A template has a parameter `" + name + "`, which would hide the interface.");
            }
            rejectUnparsed(inspection.document());
        }
        for (Path broken : workspace.brokenPossibleReaders(cursor.file())) {
            if (buffers.text(broken).contains(subject.name())) {
                throw rejection("Correct the error in " + broken.getFileName() + " first, so that no use is missed.");
            }
        }
        List<Span> places = subject.uses()
                .map(use -> use.name()
                        .orElseThrow(() -> rejection("Write the name without an alias or an escape in line "
                                + (use.token().line() + 1) + " of "
                                + use.token().file().getFileName() + " first.")))
                .distinct()
                .sorted(Comparator.comparingInt(Span::line).thenComparingInt(Span::start))
                .toList();
        Map<Path, List<Span>> byFile = places.stream().collect(Collectors.groupingBy(Span::file));
        Map<Path, String> renamed = new HashMap<>();
        Map<String, List<TextEdit>> edits = new TreeMap<>();
        byFile.forEach((file, spans) -> {
            renamed.put(file, replaced(buffers.text(file), spans, name));
            edits.put(
                    buffers.uri(file),
                    spans.stream().map(span -> new TextEdit(span.range(), name)).toList());
        });
        subject.inspections().forEach(inspection -> rejectNewFindings(inspection.document(), renamed));
        return new WorkspaceEdit(edits);
    }

    private static String replaced(String text, List<Span> inOrder, String name) {
        String[] lines = text.split("\n", -1);
        for (int i = inOrder.size() - 1; i >= 0; i--) {
            Span span = inOrder.get(i);
            lines[span.line()] = new StringBuilder(lines[span.line()])
                    .replace(span.start(), span.end(), name)
                    .toString();
        }
        return String.join("\n", lines);
    }

    /** A name is also used in ways that only the chain knows, such as an overlay's target, so the result is tried first. */
    private void rejectNewFindings(Path document, Map<Path, String> renamed) {
        Function<Diagnostic, String> kindAndLine = found -> found.code() + " "
                + found.position().file() + ":" + found.position().line();
        Set<String> known = workspace.diagnosticsWith(document, Map.of()).stream()
                .map(kindAndLine)
                .collect(Collectors.toSet());
        for (Diagnostic found : workspace.diagnosticsWith(document, renamed)) {
            if (!known.contains(kindAndLine.apply(found))) {
                throw rejection("That would break " + found.position() + ": " + found.message() + ".");
            }
        }
    }

    private void rejectUnparsed(Path document) {
        Stream.concat(
                        Stream.of(document),
                        workspace.checksOf(document).stream().flatMap(check -> check.files().stream()))
                .filter(file -> Format.ofExtension(file).isPresent() && !TextRepair.parses(file, buffers.text(file)))
                .findFirst()
                .ifPresent(file -> {
                    throw rejection(
                            "Correct the syntax of " + file.getFileName() + " first, so that no use is missed.");
                });
    }

    private static ResponseErrorException rejection(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
