package org.openapiinterfaces.diagnostic;

import java.util.Locale;

/** How much a diagnostic matters. */
public enum Severity {
    /** No output is written. */
    ERROR,
    /** Output is written, unless the run is strict. */
    WARNING,
    /** Shown like a warning, but never a failure. A new finding about input that a release accepted is one. */
    ADVICE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
