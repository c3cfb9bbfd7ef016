package org.openapiinterfaces.lsp.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.pipeline.Conversion;

/**
 * The answer to the request {@code openapiInterfaces/preview}. It has one of its two parts.
 *
 * @param text the converted document, as YAML
 * @param error one line that says why there is none
 */
record Preview(@Nullable String text, @Nullable String error) {
    /** For an included file, it shows the first document that includes it. */
    static Preview of(Optional<Path> file, Workspace workspace) {
        Path document = file.flatMap(found -> workspace.checksOf(found).stream().findFirst())
                .map(Workspace.Check::document)
                .orElse(null);
        if (document == null) {
            return new Preview(null, "This file is not a saved OpenAPI document, and no document includes it.");
        }
        Conversion conversion = workspace.preview(document);
        return conversion.succeeded()
                ? new Preview(conversion.text(), null)
                : new Preview(
                        null,
                        conversion.diagnostics().stream()
                                .filter(Diagnostic::isError)
                                .findFirst()
                                .map(error -> error.toString()
                                        .replace(FilePaths.display(workspace.rootOf(document)) + "/", ""))
                                .orElse("The document cannot be converted."));
    }
}
