package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.tree.Position;

/** Finds outputs that would destroy something: another output, or a file that the run reads. */
final class Clashes {

    /** Two inputs would be written to the same file. */
    static final Problem SAME_OUTPUT =
            Problem.error("same-output", "rename one input, or convert the two into different folders");

    /** An output would overwrite a file that the run reads. */
    static final Problem OVERWRITES_INPUT = Problem.error("overwrites-input", "write the output somewhere else");

    /** The names of two outputs differ only in case, so they would be one file on macOS and Windows. */
    static final Problem SAME_BUT_FOR_CASE = Problem.advice("output-differs-in-case", "rename one of the two inputs");

    private Clashes() {}

    /** The real path of each file that the inputs read; a skipped fragment reads nothing. */
    static Set<Path> filesRead(Collection<Outcome> outcomes) {
        Set<Path> read = new HashSet<>();
        for (Outcome outcome : outcomes) {
            for (Path file : outcome.state() == Outcome.State.SKIPPED ? Set.<Path>of() : outcome.files()) {
                read.add(FilePaths.real(file));
            }
        }
        return read;
    }

    static List<Diagnostic> find(Collection<Outcome> outcomes, Set<Path> filesRead, Set<Path> configurationFiles) {
        Set<Path> precious = new HashSet<>(filesRead);
        for (Path file : configurationFiles) {
            precious.add(FilePaths.real(file));
        }
        List<Diagnostic> clashes = new ArrayList<>();
        Map<Path, Job> writers = new HashMap<>();
        for (Outcome outcome : outcomes) {
            Job job = outcome.job();
            Path file = fileWritten(outcome);
            if (file == null) {
                continue;
            }
            Path real = FilePaths.real(file);
            Position at = Position.ofFile(FilePaths.display(job.input()));
            String output = "`" + FilePaths.display(file) + "`";
            Job first = writers.putIfAbsent(real, job);
            if (first != null) {
                clashes.add(SAME_OUTPUT.at(
                        at, "this and `" + FilePaths.display(first.input()) + "` would both be written to " + output));
            } else if (precious.contains(real)) {
                clashes.add(OVERWRITES_INPUT.at(
                        at,
                        "the output " + output
                                + " would overwrite an input, or a file that one includes or refers to"));
            }
        }
        return clashes;
    }

    /** The file systems of macOS and Windows would make one file of these. */
    static void adviseOnCase(Collection<Outcome> outcomes, Findings findings) {
        Map<String, String> byLowerCase = new HashMap<>();
        for (Outcome outcome : outcomes) {
            Job job = outcome.job();
            Path file = fileWritten(outcome);
            if (file != null) {
                String output = FilePaths.display(file);
                String first = byLowerCase.putIfAbsent(output.toLowerCase(Locale.ROOT), output);
                if (first != null) {
                    findings.advise(
                            SAME_BUT_FOR_CASE.at(
                                    Position.ofFile(FilePaths.display(job.input())),
                                    "`" + output + "` and `" + first
                                            + "` differ only in case, so on macOS and Windows they are one file"),
                            job);
                }
            }
        }
    }

    private static @Nullable Path fileWritten(Outcome outcome) {
        Path output = outcome.job().output();
        return output != null && outcome.state() != Outcome.State.SKIPPED && !Delivery.isStream(output) ? output : null;
    }
}
