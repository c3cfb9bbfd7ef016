package org.openapiinterfaces.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.batch.Outcome.State;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.files.Staging;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.tree.Position;

/** Converts one job, and puts its result in a temporary file or compares it with the output that is there. */
final class JobRunner {
    /** {@code delivery} is null if there is nothing to write. */
    record Converted(Outcome outcome, @Nullable Delivery delivery) {}

    private final Plan plan;
    private final RunFiles files;
    private final Staging staging;
    private final InputStream standardInput;
    private final OutputStream standardOutput;
    private final Observer observer;

    JobRunner(
            Plan plan,
            RunFiles files,
            Staging staging,
            InputStream standardInput,
            OutputStream standardOutput,
            Observer observer) {
        this.plan = plan;
        this.files = files;
        this.staging = staging;
        this.standardInput = standardInput;
        this.standardOutput = standardOutput;
        this.observer = observer;
    }

    Converted convert(Job job) {
        return convert(job, () -> files.incoming().into(job.input()));
    }

    /**
     * Converts a job that changed files may affect; empty if they did not. What other inputs use of it does not count as
     * reading them, because a change in that shows in the result.
     */
    Optional<Converted> tryOut(Job job, ChangedFiles changed) {
        Converted converted = convert(
                job,
                () -> Map.of(
                        job.input(),
                        files.incoming().into(job.input()).values().stream()
                                .flatMap(List::stream)
                                .toList()));
        Outcome outcome = converted.outcome();
        boolean isOutOfDate = (outcome.state() == State.WRITTEN || outcome.state() == State.STALE)
                && job.output() != null
                && Files.exists(job.output());
        return isOutOfDate || changed.includeAny(outcome.files()) ? Optional.of(converted) : Optional.empty();
    }

    private Converted convert(Job job, Supplier<Map<Path, List<String>>> incoming) {
        try {
            Input input = plan.isBatch()
                    ? files.sharing(plan.input(job, standardInput))
                            .withOtherOutputs(file -> files.outputOf(job.profile(), file))
                            .withIncomingReferences(incoming)
                    : plan.input(job, standardInput);
            return stage(
                    job,
                    plan.pipeline(job)
                            .convert(observer.listenerFor(job)
                                    .map(input::withListener)
                                    .orElse(input)));
        } catch (OutOfMemoryError e) {
            Diagnostic error = Batch.outOfMemory(Position.ofFile(FilePaths.display(job.input())));
            return new Converted(
                    new Outcome(
                            job,
                            State.FAILED,
                            List.of(error),
                            Set.of(job.input().toAbsolutePath())),
                    null);
        } finally {
            observer.converted(job);
        }
    }

    private Converted stage(Job job, Conversion conversion) {
        boolean onlyChecks = plan.request().writing().check();
        State state = switch (conversion.status()) {
            case CONVERTED -> State.WRITTEN;
            case SKIPPED -> State.SKIPPED;
            case FAILED -> State.FAILED;
            case CRASHED -> State.CRASHED;
        };
        Outcome outcome = new Outcome(job, state, conversion.diagnostics(), conversion.files());
        Path output = job.output();
        if (state != State.WRITTEN) {
            return new Converted(outcome, null);
        }
        if (output == null || (Delivery.isStream(output) && !onlyChecks)) {
            return new Converted(outcome, new Delivery.ToStream(output, standardOutput, conversion));
        }
        byte[] bytes = conversion.bytes();
        if (Staleness.isCurrent(output, bytes)) {
            return new Converted(new Outcome(job, State.UNCHANGED, outcome.diagnostics(), outcome.files()), null);
        }
        if (onlyChecks) {
            return new Converted(outcome.with(State.STALE, Staleness.explain(output, bytes)), null);
        }
        try {
            Path folder = plan.outDir(job.profile()).orElse(FilePaths.folderOf(output));
            return new Converted(outcome, new Delivery.ToFile(staging.stage(folder, output, bytes)));
        } catch (IOException e) {
            return new Converted(outcome.with(State.FAILED, Delivery.failure(job, e)), null);
        }
    }

    static Outcome deliver(Converted converted) {
        try {
            if (converted.delivery() != null) {
                converted.delivery().commit();
            }
            return converted.outcome();
        } catch (IOException e) {
            return converted
                    .outcome()
                    .with(State.FAILED, Delivery.failure(converted.outcome().job(), e));
        }
    }
}
