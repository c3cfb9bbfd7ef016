package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;

/** What came of a job. It holds no document, so a batch's memory follows only the files in flight. */
public record Outcome(Job job, State state, List<Diagnostic> diagnostics, Set<Path> files) {
    public enum State {
        WRITTEN,
        UNCHANGED,
        SKIPPED,
        STALE,
        FAILED,
        CRASHED
    }

    Outcome with(State next, Diagnostic reason) {
        List<Diagnostic> more = new ArrayList<>(diagnostics);
        more.add(reason);
        return new Outcome(job, next, more, files);
    }
}
