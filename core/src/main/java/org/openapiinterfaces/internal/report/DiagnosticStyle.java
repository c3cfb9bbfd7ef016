package org.openapiinterfaces.internal.report;

import java.util.List;
import java.util.Locale;
import org.openapiinterfaces.diagnostic.Diagnostic;

/** The formats in which diagnostics are printed. */
public enum DiagnosticStyle {
    TEXT,
    JSON,
    GITHUB,
    SARIF;

    /** The text for one run, ending with a line end unless it is empty. */
    public String render(List<Diagnostic> diagnostics, boolean colour) {
        return renderFindings(Finding.ofRun(diagnostics), colour);
    }

    /** Like {@link #render}. Only JSON says which inputs and profiles each was found in. */
    public String renderFindings(List<Finding> findings, boolean colour) {
        List<Diagnostic> diagnostics =
                findings.stream().map(Finding::diagnostic).toList();
        return switch (this) {
            case TEXT -> TextReport.render(diagnostics, colour);
            case JSON -> JsonReport.render(findings);
            case GITHUB -> GithubReport.render(diagnostics);
            case SARIF -> SarifReport.render(diagnostics);
        };
    }

    /** Whether the format is one document, which other text on the same stream would break. */
    public boolean isDocument() {
        return this == JSON || this == SARIF;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
