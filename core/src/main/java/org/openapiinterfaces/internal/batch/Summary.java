package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.batch.Outcome.State;

/** What came of a run. The diagnostics are in the order of the inputs, whatever the threads did. */
public record Summary(List<Outcome> outcomes, List<Diagnostic> diagnostics, boolean strict) {
    public long count(State state) {
        return outcomes.stream().filter(outcome -> outcome.state() == state).count();
    }

    /** Every file that the run reads or writes. */
    public List<Path> files() {
        return outcomes.stream()
                .flatMap(outcome -> Stream.concat(
                        outcome.files().stream(),
                        Stream.ofNullable(outcome.job().output())))
                .toList();
    }

    public boolean failed() {
        for (Diagnostic diagnostic : diagnostics) {
            if (strict ? diagnostic.failsStrictRun() : diagnostic.isError()) {
                return true;
            }
        }
        return false;
    }

    /** Reads like "3 written, 1 failed, 2 fragments skipped". */
    public String tally() {
        long skipped = outcomes.stream()
                .filter(outcome -> outcome.state() == State.SKIPPED)
                .map(outcome -> outcome.job().input())
                .distinct()
                .count();
        StringJoiner parts = new StringJoiner(", ")
                .add(count(State.WRITTEN) + " written")
                .add(count(State.UNCHANGED) + " unchanged");
        if (count(State.STALE) > 0) {
            parts.add(count(State.STALE) + " stale");
        }
        parts.add((count(State.FAILED) + count(State.CRASHED)) + " failed");
        return (skipped == 0 ? parts : parts.add(skipped + (skipped == 1 ? " fragment" : " fragments") + " skipped"))
                .toString();
    }
}
