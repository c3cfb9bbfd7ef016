package org.openapiinterfaces.internal.report;

import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.tree.Position;

/** Diagnostics as the workflow commands that GitHub Actions shows beside the source. */
final class GithubReport {
    private GithubReport() {}

    static String render(List<Diagnostic> diagnostics) {
        StringBuilder out = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            Position at = diagnostic.position();
            out.append("::")
                    .append(diagnostic.severity() == Severity.ADVICE ? "notice" : diagnostic.severity())
                    .append(' ');
            out.append(at.isKnown() ? "file=" + property(at.file()) + "," : "");
            out.append(at.line() > 0 ? "line=" + at.line() + ",col=" + at.column() + "," : "");
            out.append("title=")
                    .append(property(diagnostic.code()))
                    .append("::")
                    .append(data(diagnostic.message()));
            for (Diagnostic.Note note : diagnostic.notes()) {
                out.append("%0A")
                        .append(data((note.position().isKnown() ? note.position() + ": " : "") + note.message()));
            }
            out.append("%0Ahelp: ").append(data(diagnostic.remedy())).append('\n');
        }
        return out.toString();
    }

    private static String data(String text) {
        return SafeText.line(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
