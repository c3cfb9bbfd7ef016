package org.openapiinterfaces.internal.batch;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.config.PipelineFile;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.read.OpenApiFiles;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Reports a pipeline file or a command line that does not do what its author probably expects. */
final class SetupAdvice {

    /** An input has a {@code pipeline.yml} that is nearer to it than the one in use, and that has no effect on this run. */
    static final Problem NOT_USED = Problem.advice(
            "pipeline-not-used", "move its settings to `overrides` in the file that is used, or run it with `-p`");

    /** An input on the command line is written to another place than a full run of the pipeline file writes it to. */
    static final Problem ELSEWHERE = Problem.advice(
            "output-elsewhere", "to convert only some inputs, and write them to their usual places, use `--changed`");

    /** An input gets no output, because {@code onlyProfiles} leaves out each profile of the run. */
    static final Problem NO_PROFILE = Problem.advice(
            "no-profile-for-input",
            "pick another profile, or list the input under `exclude`; `--list-passes` shows its overrides");

    private final Plan plan;
    private final Configuration configuration;
    private final RunFiles files;
    private final Findings findings;
    private final Map<Path, Boolean> isOurs = new HashMap<>();

    SetupAdvice(Plan plan, RunFiles files, Findings findings) {
        this.plan = plan;
        this.configuration = plan.configuration();
        this.files = files;
        this.findings = findings;
    }

    /** {@code outcomes} are those of the jobs that ran, and {@code fragments} the inputs that turned out to be no documents. */
    void give(Inventory inventory, List<Outcome> outcomes, Set<Path> fragments) {
        Path pipelineFile = plan.request().pipelineFile();
        if (pipelineFile == null) {
            return;
        }
        List<Job> jobs = outcomes.stream()
                .map(Outcome::job)
                .filter(job -> job.naming() != Job.Naming.STANDARD_INPUT && !fragments.contains(job.input()))
                .toList();
        Path home = FilePaths.folderOf(FilePaths.real(pipelineFile));
        for (Job job : jobs) {
            nearerPipeline(job.input(), home)
                    .ifPresent(nearer -> findings.advise(
                            NOT_USED.at(
                                    Position.ofFile(FilePaths.display(nearer)),
                                    "this file is not used: the inputs below it are converted by `"
                                            + FilePaths.display(pipelineFile) + "`"),
                            job));
        }
        if (plan.request().isFullRun()) {
            configuration
                    .unusedOverrides(inventory.inputs().stream()
                            .map(InputFile::path)
                            .filter(input -> !fragments.contains(input))
                            .toList())
                    .forEach(findings::advise);
        }
        if (!plan.request().inputs().isEmpty()) {
            adviseOnPlaces(jobs);
        }
        if (plan.request().changed().isEmpty()) {
            adviseOnInputsWithoutJobs(inventory);
        }
    }

    /** Searches upwards from the input, as far as the first folder that also holds the file in use. */
    private Optional<Path> nearerPipeline(Path input, Path home) {
        Path folder = FilePaths.folderOf(input);
        for (Path real = FilePaths.real(folder); !real.equals(home); real = FilePaths.real(folder)) {
            Path candidate = folder.resolve(PipelineFile.NAME);
            if (configuration.pipelineFiles().contains(FilePaths.real(candidate))) {
                break;
            }
            if (isOurs.computeIfAbsent(candidate, this::isPipelineFile)) {
                return Optional.of(candidate);
            }
            if (home.startsWith(real) || folder.toAbsolutePath().normalize().getParent() == null) {
                break;
            }
            folder = folder.resolve("..").normalize();
        }
        return Optional.empty();
    }

    private boolean isPipelineFile(Path file) {
        return files.peek(file)
                .filter(tree -> PipelineFile.isOurs(
                        Nodes.keys(tree), tree.path("version").asText("1")))
                .isPresent();
    }

    private void adviseOnPlaces(List<Job> jobs) {
        Map<Path, InputFile> inFullRun = new HashMap<>();
        if (plan.request().writing().outFile() == null) {
            plan.search(configuration.inputs(), unheard -> {})
                    .forEach(input -> inFullRun.putIfAbsent(FilePaths.real(input.path()), input));
        }
        for (Job job : jobs) {
            InputFile input = inFullRun.get(FilePaths.real(job.input()));
            Path usual = input == null ? null : plan.output(input, job.profile(), plan.settings(job));
            if (usual != null && job.output() != null && !usual.equals(job.output())) {
                findings.advise(
                        ELSEWHERE.at(
                                Position.ofFile(FilePaths.display(job.input())),
                                "this is written to `" + FilePaths.display(job.output())
                                        + "`, but a full run writes it to `" + FilePaths.display(usual) + "`"),
                        job);
            }
        }
    }

    private void adviseOnInputsWithoutJobs(Inventory inventory) {
        Set<Path> withJobs = inventory.jobs().stream().map(Job::input).collect(toSet());
        for (InputFile input : inventory.inputs()) {
            // With `--profile`, it is normal that some inputs of the pipeline file are left out.
            boolean isExpected = plan.request().profiles().isEmpty()
                    || (input.naming() == Job.Naming.NAMED
                            && !plan.request().inputs().isEmpty());
            if (isExpected
                    && !withJobs.contains(input.path())
                    && files.peek(input.path()).filter(OpenApiFiles::isFragment).isEmpty()) {
                findings.advise(NO_PROFILE.at(
                        Position.ofFile(FilePaths.display(input.path())),
                        "this gets no output, because `onlyProfiles` leaves out each profile of this run"));
            }
        }
    }
}
