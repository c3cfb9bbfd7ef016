package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.openapiinterfaces.internal.batch.Outcome.State;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.report.Finding;
import org.openapiinterfaces.internal.report.SafeText;

/** What came of a run. The findings are in the order of the inputs, whatever the threads did. */
public record Summary(List<Outcome> outcomes, List<Finding> findings, boolean failed) {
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

    /** A line for each input that failed, such as "failed: shop/api.yml (public, partner)". */
    public List<String> failures() {
        Map<Path, StringJoiner> profilesByInput = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            if (outcome.state() == State.FAILED || outcome.state() == State.CRASHED) {
                StringJoiner profiles = profilesByInput.computeIfAbsent(
                        outcome.job().input(), input -> new StringJoiner(", ", " (", ")").setEmptyValue(""));
                if (!outcome.job().profile().isEmpty()) {
                    profiles.add(outcome.job().profile());
                }
            }
        }
        return profilesByInput.entrySet().stream()
                .map(failed -> "failed: " + SafeText.line(FilePaths.display(failed.getKey())) + failed.getValue())
                .toList();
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
