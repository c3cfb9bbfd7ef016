package org.openapiinterfaces.internal.batch;

import static java.util.stream.Collectors.toSet;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.batch.JobRunner.Converted;
import org.openapiinterfaces.internal.batch.Outcome.State;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.files.Staging;
import org.openapiinterfaces.internal.files.TemporaryFiles;
import org.openapiinterfaces.internal.report.Finding;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.tree.Position;

/**
 * Runs jobs. Results wait in temporary files until every job is converted, because only then is it known which files
 * the run reads, and so which outputs would destroy one.
 */
public final class Batch {

    /** Java ran out of memory. */
    static final Problem OUT_OF_MEMORY =
            Problem.error("out-of-memory", "give Java more, as in `JAVA_OPTS=-Xmx4g`, or lower `--jobs`");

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

    /** Finds every job, or those that changed files affect, and runs it. If it throws, nothing has been written. */
    public Summary run() throws ConfigurationException {
        plan.checkDestination();
        Inventory inventory = plan.inventory();
        RunFiles files = new RunFiles(plan, inventory);
        ChangedFiles changed = plan.request().changed().map(ChangedFiles::new).orElse(null);
        if (changed == null) {
            return run(inventory, files, inventory.jobs(), List.of());
        }
        Impact impact = new Impact(plan, inventory.jobs(), files, changed);
        List<Job> due = inventory.jobs().stream()
                .filter(job -> impact.on(job) != Impact.Effect.NONE)
                .toList();
        try (Staging staging = new Staging()) {
            JobRunner runner = start(inventory, files, due, staging);
            List<Converted> affected = inParallel(
                            due,
                            job -> impact.on(job) == Impact.Effect.CERTAIN
                                    ? Optional.of(runner.convert(job))
                                    : runner.tryOut(job, changed))
                    .stream()
                    .flatMap(Optional::stream)
                    .toList();
            Set<Job> ran = affected.stream().map(each -> each.outcome().job()).collect(toSet());
            Set<Path> written = ran.stream()
                    .flatMap(job -> Stream.ofNullable(job.output()))
                    .map(FilePaths::real)
                    .collect(toSet());
            List<Outcome> others = inventory.jobs().stream()
                    .filter(job -> !ran.contains(job))
                    .map(job -> impact.unaffected(job, written))
                    .toList();
            Findings findings = new Findings(plan);
            changed.doubt().filter(advice -> affected.isEmpty()).ifPresent(findings::advise);
            return deliver(inventory, files, affected, others, findings);
        }
    }

    /** Runs some jobs; {@code settled} has the outcomes of the plan's other jobs. */
    Summary run(Inventory inventory, RunFiles files, List<Job> due, Collection<Outcome> settled)
            throws ConfigurationException {
        try (Staging staging = new Staging()) {
            JobRunner runner = start(inventory, files, due, staging);
            return deliver(inventory, files, inParallel(due, runner::convert), settled, new Findings(plan));
        }
    }

    private JobRunner start(Inventory inventory, RunFiles files, List<Job> due, Staging staging) {
        observer.started(due.size());
        if (!plan.request().writing().check()) {
            stagingFolders(inventory).forEach(TemporaryFiles::removeAbandoned);
        }
        return new JobRunner(plan, files, staging, standardInput, standardOutput, observer);
    }

    /** Each folder from that of an output up to the output folder. */
    private Set<Path> stagingFolders(Inventory inventory) {
        Set<Path> folders = new HashSet<>();
        for (Profile profile : plan.profiles()) {
            Stream.of(plan.folderAround(profile), plan.outDir(profile))
                    .flatMap(Optional::stream)
                    .forEach(folder -> folders.add(FilePaths.real(folder)));
        }
        for (Job job : inventory.jobs()) {
            if (job.output() != null && !Delivery.isStream(job.output())) {
                Path folder = FilePaths.folderOf(FilePaths.real(job.output()));
                Path top = plan.outDir(job.profile()).map(FilePaths::real).orElse(folder);
                while (folders.add(folder) && folder.startsWith(top) && !folder.equals(top)) {
                    folder = FilePaths.folderOf(folder);
                }
            }
        }
        return folders;
    }

    private <T> List<T> inParallel(List<Job> jobs, Function<Job, T> work) {
        return Workers.map(jobs, Job::input, plan.request().threads(), work);
    }

    private Summary deliver(
            Inventory inventory,
            RunFiles files,
            List<Converted> converted,
            Collection<Outcome> others,
            Findings findings)
            throws ConfigurationException {
        List<Outcome> ran = converted.stream().map(Converted::outcome).toList();
        List<Outcome> all = Stream.concat(others.stream(), ran.stream()).toList();
        Set<Path> filesRead = Clashes.filesRead(all);
        List<Diagnostic> clashes = Clashes.find(all, filesRead, plan.configurationFiles());
        if (!clashes.isEmpty()) {
            throw new ConfigurationException(clashes);
        }
        Set<Path> fragments = all.stream()
                .filter(outcome -> outcome.state() == State.SKIPPED)
                .map(outcome -> outcome.job().input())
                .collect(toSet());
        new SetupAdvice(plan, files, findings).give(inventory, ran, fragments);
        List<Diagnostic> aboutSetup =
                findings.all().stream().map(Finding::diagnostic).toList();
        if (aboutSetup.stream().anyMatch(Diagnostic::isError)) {
            throw new ConfigurationException(aboutSetup);
        }

        inventory.errors().forEach(findings::advise);
        List<Outcome> outcomes = converted.stream().map(JobRunner::deliver).toList();
        for (Outcome outcome : outcomes) {
            if (outcome.state() != State.SKIPPED
                    || !filesRead.contains(FilePaths.real(outcome.job().input()))) {
                outcome.diagnostics().forEach(diagnostic -> findings.add(diagnostic, outcome.job()));
            }
        }
        Clashes.adviseOnCase(all, findings);
        if (plan.request().writing().check() && plan.request().isFullRun()) {
            LeftoverOutputs.report(plan, inventory, all, findings);
        }
        return new Summary(outcomes, findings.all(), findings.failsRun());
    }
}
