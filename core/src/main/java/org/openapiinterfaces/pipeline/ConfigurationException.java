package org.openapiinterfaces.pipeline;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;

/** A {@code pipeline.yml}, a plugin or a choice of inputs and outputs that cannot work. */
public final class ConfigurationException extends Exception {
    private final transient List<Diagnostic> diagnostics;

    /** Carries every mistake that was found. */
    public ConfigurationException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Carries one mistake. */
    public ConfigurationException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    /** What is wrong, and where. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
