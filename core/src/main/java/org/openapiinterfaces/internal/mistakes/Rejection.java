package org.openapiinterfaces.internal.mistakes;

import org.openapiinterfaces.diagnostic.Diagnostic;

/** Carries a diagnostic out of work that cannot go on. */
public final class Rejection extends RuntimeException {
    private final transient Diagnostic diagnostic;

    public Rejection(Diagnostic diagnostic) {
        super(diagnostic.toString(), null, false, false);
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
