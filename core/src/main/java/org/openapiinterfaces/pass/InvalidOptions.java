package org.openapiinterfaces.pass;

import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;

/** Thrown by an options record to refuse values at their own positions, such as a node of an {@link InlineOrFile}. */
public final class InvalidOptions extends IllegalArgumentException {
    private final transient List<Diagnostic> diagnostics;

    /** Carries every mistake that was found. */
    public InvalidOptions(List<Diagnostic> diagnostics) {
        super(diagnostics.toString());
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** What is wrong, and where. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
