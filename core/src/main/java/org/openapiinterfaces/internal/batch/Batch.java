package org.openapiinterfaces.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.batch.Outcome.State;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.files.Staging;
import org.openapiinterfaces.internal.threads.DeepStack;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.tree.Position;

/**
 * Runs jobs. Results wait in temporary files until every job is converted, because only then is it known which files
 * the run reads, and so which outputs would destroy one.
 */
public final class Batch {

    /** Java ran out of memory. */
    static final Problem OUT_OF_MEMORY =
            Problem.error("out-of-memory", "give Java more, as in `JAVA_OPTS=-Xmx4g`, or lower `--jobs`");

    private record Converted(Outcome outcome, @Nullable Delivery delivery) {}

    private final Plan plan;
    private final InputStream standardInput;
    private final OutputStream standardOutput;
    private final Observer observer;

    public Batch(Plan plan, InputStream standardInput, OutputStream standardOutput, Observer observer) {
        this.plan = plan;
        this.standardInput = standardInput;
        this.standardOutput = standardOutput;
        this.observer = observer;
    }

    /** The remedy is in the headline, and stands nowhere else, so that this is one line. */
    public static Diagnostic outOfMemory(Position file) {
        return OUT_OF_MEMORY
                .at(file, "out of memory; " + OUT_OF_MEMORY.remedy())
                .withRemedy("");
    }

    /** Finds every job and runs it. Throws if outputs clash, and then nothing has been written. */
    public Summary run() throws ConfigurationException {
        List<Diagnostic> searchErrors = new ArrayList<>();
        List<Job> jobs = plan.jobs(searchErrors::add);
        return run(jobs, List.of(), searchErrors);
    }

    /** Runs some jobs; {@code settled} has the outcomes of the plan's other jobs. */
    Summary run(List<Job> jobs, Collection<Outcome> settled, List<Diagnostic> searchErrors)
            throws ConfigurationException {
        plan.checkDestination();
        observer.started(jobs.size());
        List<Job> all =
                Stream.concat(jobs.stream(), settled.stream().map(Outcome::job)).toList();
        Outputs outputs = new Outputs(all, plan.request().reading());
        IncomingReferences incoming = new IncomingReferences(all, plan.request().reading());
        try (Staging staging = new Staging()) {
            return deliverAll(convertAll(jobs, job -> convert(job, outputs, incoming, staging)), settled, searchErrors);
        }
    }

    private Summary deliverAll(List<Converted> converted, Collection<Outcome> settled, List<Diagnostic> searchErrors)
            throws ConfigurationException {
        List<Outcome> all = new ArrayList<>(settled);
        converted.forEach(each -> all.add(each.outcome()));
        Set<Path> filesRead = Clashes.filesRead(all);
        List<Diagnostic> clashes = Clashes.find(all, filesRead, plan.configurationFiles());
        if (!clashes.isEmpty()) {
            throw new ConfigurationException(clashes);
        }
        List<Outcome> outcomes = new ArrayList<>();
        // Inputs that share a file would each report its mistakes.
        Map<String, Diagnostic> diagnostics = new LinkedHashMap<>();
        searchErrors.forEach(error -> diagnostics.put(error.toString(), error));
        for (Converted each : converted) {
            Outcome outcome = deliver(each);
            outcomes.add(outcome);
            if (outcome.state() != State.SKIPPED
                    || !filesRead.contains(FilePaths.real(outcome.job().input()))) {
                outcome.diagnostics().forEach(diagnostic -> diagnostics.putIfAbsent(diagnostic.toString(), diagnostic));
            }
        }
        Clashes.adviseOnCase(all, plan).forEach(advice -> diagnostics.put(advice.toString(), advice));
        return new Summary(
                outcomes,
                List.copyOf(diagnostics.values()),
                plan.request().writing().strict());
    }

    private List<Converted> convertAll(List<Job> jobs, Function<Job, Converted> convert) {
        if (jobs.size() == 1) {
            return List.of(convert.apply(jobs.get(0)));
        }
        ExecutorService pool = Executors.newFixedThreadPool(plan.request().threads(), DeepStack::thread);
        try {
            List<Future<Converted>> running = jobs.stream()
                    .map(job -> pool.submit(() -> convert.apply(job)))
                    .toList();
            return running.stream().map(DeepStack::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private Converted convert(Job job, Outputs outputs, IncomingReferences incoming, Staging staging) {
        try {
            Input input = plan.isBatch()
                    ? plan.input(job, standardInput)
                            .withOtherOutputs(file -> outputs.of(job.profile(), file))
                            .withIncomingReferences(() -> incoming.into(job.input()))
                    : plan.input(job, standardInput);
            return stage(
                    job,
                    staging,
                    plan.pipeline(job)
                            .convert(observer.listenerFor(job)
                                    .map(input::withListener)
                                    .orElse(input)));
        } catch (OutOfMemoryError e) {
            Diagnostic error = outOfMemory(Position.ofFile(FilePaths.display(job.input())));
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

    private Converted stage(Job job, Staging staging, Conversion conversion) {
        Request.Writing writing = plan.request().writing();
        State state = switch (conversion.status()) {
            case CONVERTED ->
                writing.strict() && conversion.diagnostics().stream().anyMatch(Diagnostic::failsStrictRun)
                        ? State.FAILED
                        : State.WRITTEN;
            case SKIPPED -> State.SKIPPED;
            case FAILED -> State.FAILED;
            case CRASHED -> State.CRASHED;
        };
        Outcome outcome = new Outcome(job, state, conversion.diagnostics(), conversion.files());
        Path output = job.output();
        if (state != State.WRITTEN) {
            return new Converted(outcome, null);
        }
        if (output == null || (Delivery.isStream(output) && !writing.check())) {
            return new Converted(outcome, new Delivery.ToStream(output, standardOutput, conversion));
        }
        byte[] bytes = conversion.bytes();
        if (Staleness.isCurrent(output, bytes)) {
            return new Converted(new Outcome(job, State.UNCHANGED, outcome.diagnostics(), outcome.files()), null);
        }
        if (writing.check()) {
            return new Converted(outcome.with(State.STALE, Staleness.explain(output, bytes)), null);
        }
        try {
            return new Converted(outcome, new Delivery.ToFile(staging.stage(output, bytes)));
        } catch (IOException e) {
            return new Converted(outcome.with(State.FAILED, Delivery.failure(job, e)), null);
        }
    }

    private static Outcome deliver(Converted converted) {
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
