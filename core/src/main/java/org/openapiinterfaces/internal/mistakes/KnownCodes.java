package org.openapiinterfaces.internal.mistakes;

import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.diagnostic.Spelling;

/** The codes that an author can name, under {@code severity} or {@code x-ignore-findings}. */
public final class KnownCodes {
    /** A code is named that no diagnostic has. */
    public static final Problem UNKNOWN =
            Problem.advice("unknown-code", "copy the code from the brackets of the finding");

    private final Map<String, Problem> byCode = Codes.builtIn();
    private final boolean isComplete;

    /** The list is not complete if a plugin may report codes of its own. */
    public KnownCodes(boolean isComplete) {
        this.isComplete = isComplete;
    }

    public Set<String> all() {
        return byCode.keySet();
    }

    /** Whether a code is an error by itself, so that nothing can silence it. */
    public boolean isError(String code) {
        return byCode.containsKey(code) && byCode.get(code).severity() == Severity.ERROR;
    }

    /** Whether nothing can report a code. If the list is not complete, only a near miss of a known code counts. */
    public boolean isUnknown(String code) {
        return !byCode.containsKey(code)
                && (isComplete || Spelling.nearest(code, all()).isPresent());
    }
}
