package org.openapiinterfaces.internal.mistakes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.tree.Position;

/** Keeps each mistake once, though copies of a node report it many times, and lists them in reading order. */
public final class DiagnosticLog implements Reporter {
    private final Map<String, Diagnostic> byHeadline = new LinkedHashMap<>();
    private final String mainFile;
    private boolean hasErrors;

    /** A diagnostic with no position is put down to {@code mainFile}. */
    public DiagnosticLog(String mainFile) {
        this.mainFile = mainFile;
    }

    @Override
    public void report(Diagnostic found) {
        Diagnostic placed = found.orAt(Position.ofFile(mainFile));
        byHeadline.putIfAbsent(placed.toString(), placed);
        hasErrors |= placed.isError();
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    public List<Diagnostic> sorted() {
        List<Diagnostic> all = new ArrayList<>(byHeadline.values());
        if (all.size() > 1) {
            // Advice is a guess, and where an error is known it only repeats it.
            Set<Position> errors = all.stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::position)
                    .collect(Collectors.toSet());
            all.removeIf(each -> each.severity() == Severity.ADVICE
                    && each.position().line() > 0
                    && errors.contains(each.position()));
            all.sort(Comparator.comparing(
                    Diagnostic::position,
                    Comparator.comparing((Position at) -> !at.file().equals(mainFile))
                            .thenComparing(Position::file)
                            .thenComparingInt(Position::line)
                            .thenComparingInt(Position::column)));
        }
        return all;
    }
}
