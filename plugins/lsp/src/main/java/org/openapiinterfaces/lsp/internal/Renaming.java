package org.openapiinterfaces.lsp.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.openapiinterfaces.tree.Format;

/** Renames an interface everywhere, or refuses: a rename that missed a place would break the description. */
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
                .orElseThrow(() -> refusal("Only an interface can be renamed."));
        if (!NAME.matcher(name).matches()) {
            throw refusal("Start the name with a letter, and use only ASCII letters, digits, `.`, `-` and `_`.");
        }
        for (Inspection inspection : subject.descriptions()) {
            if (!name.equals(subject.name()) && inspection.variantsByName().containsKey(name)) {
                throw refusal("There is an interface `" + name + "` already.");
            }
            refuseUnparsed(inspection.description());
        }
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        subject.uses()
                .map(use -> use.name()
                        .orElseThrow(() -> refusal(
                                "Write the name plainly in line " + (use.token().line() + 1) + " of "
                                        + use.token().file().getFileName() + " first.")))
                .distinct()
                .forEach(span -> edits.computeIfAbsent(buffers.uri(span.file()), uri -> new ArrayList<>())
                        .add(new TextEdit(span.range(), name)));
        return new WorkspaceEdit(edits);
    }

    private void refuseUnparsed(Path description) {
        Stream.concat(
                        Stream.of(description),
                        workspace.checksOf(description).stream().flatMap(check -> check.files().stream()))
                .filter(file -> Format.ofExtension(file).isPresent() && !Mending.parses(buffers.text(file)))
                .findFirst()
                .ifPresent(file -> {
                    throw refusal("Mend the syntax of " + file.getFileName() + " first, so that no use is missed.");
                });
    }

    private static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
