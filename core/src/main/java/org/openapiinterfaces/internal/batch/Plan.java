package org.openapiinterfaces.internal.batch;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.config.PathPattern;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.config.Settings;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Position;

/** A request joined with its pipeline file: the chain to run, and how to find the jobs. */
public final class Plan implements AutoCloseable {

    /** The command line is wrong. */
    public static final Problem USAGE = Problem.error("usage", "`--help` lists the options");

    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1");

    private final Request request;
    private final Configuration configuration;
    private final Map<String, Profile> profiles = new LinkedHashMap<>();
    private final Set<Path> configurationFiles;
    private final List<PathPattern> inputs = new ArrayList<>();
    /** By profile and input. The first use of a record's own {@code hashCode} would add a tenth to a short run. */
    private final Map<List<?>, Settings> settingsByJob = new HashMap<>();

    private Plan(Request request, Configuration configuration, Set<Path> configurationFiles)
            throws ConfigurationException {
        this.request = request;
        this.configuration = configuration;
        this.configurationFiles = configurationFiles;
        if (request.pipelineFile() == null && !request.profiles().isEmpty()) {
            throw new ConfigurationException(Profile.UNKNOWN
                    .at(
                            Position.UNKNOWN,
                            "no profile is named `" + request.profiles().get(0)
                                    + "`, because no pipeline file was read")
                    .withRemedy(
                            "add `-p pipeline.yml`; without that, `pipeline.yml` is read only when no input is given"));
        }
        configuration.chosen(request.profiles()).forEach(profile -> profiles.put(profile.name(), profile));
        for (String input : request.inputs()) {
            inputs.add(PathPattern.of(request.folder(), input, Position.UNKNOWN));
        }
        inputs.addAll(request.inputs().isEmpty() ? configuration.inputs() : List.of());
    }

    /** {@code configurationFiles} is filled with the files that the plan depends on, even if there is no plan. */
    public static Plan make(PassCatalog builtIn, Request request, Set<Path> configurationFiles)
            throws ConfigurationException {
        Configuration configuration = Configuration.load(
                builtIn,
                request.pipelineFile(),
                request.flags(),
                request.reading().repository(),
                configurationFiles::add);
        try {
            Plan plan = new Plan(request, configuration, configurationFiles);
            plan.check();
            return plan;
        } catch (Rejection | ConfigurationException e) {
            configuration.catalog().unloadPlugins();
            throw e instanceof Rejection rejection
                    ? new ConfigurationException(rejection.diagnostic())
                    : (ConfigurationException) e;
        }
    }

    @Override
    public void close() {
        configuration.catalog().unloadPlugins();
    }

    private void check() {
        Path root = request.reading().root();
        rejectIf(
                inputs.isEmpty() && request.changed().isPresent(),
                "`--changed` needs a pipeline file that has `inputs`",
                "run it in the folder of `pipeline.yml`, or name that file with `-p`");
        rejectIf(
                inputs.isEmpty(),
                "there is no input",
                "name a file, a folder or a glob, or list `inputs` in the pipeline file");
        rejectIf(
                readsStandardInput() && (inputs.size() > 1 || hasOutDir()),
                "standard input cannot be combined with other inputs, or with `-d`",
                "use `-o`");

        rejectIf(
                request.writing().check() && !writesFiles(),
                "`--check` needs output to compare with",
                "add `-o` or `-d`");
        rejectIf(
                root != null && !Files.isDirectory(root),
                "the root `" + root + "` is not a folder",
                "give a folder that exists");
    }

    /** Only a run that delivers results needs a place for them. */
    void checkDestination() throws ConfigurationException {
        if (profiles.size() > 1 && !hasOutDir()) {
            throw new ConfigurationException(USAGE.at(Position.UNKNOWN, "several profiles need an output folder")
                    .withRemedy("give one with `outDir` or `-d`, or pick one with `--profile`"));
        }
        if (isBatch() && !hasOutDir()) {
            throw new ConfigurationException(USAGE.at(Position.UNKNOWN, "several inputs need an output folder")
                    .withRemedy("give one with `-d`"));
        }
    }

    private static void rejectIf(boolean wrong, String message, String remedy) {
        if (wrong) {
            throw new Rejection(USAGE.at(Position.UNKNOWN, message).withRemedy(remedy));
        }
    }

    private boolean readsStandardInput() {
        return request.inputs().contains("-");
    }

    private boolean hasOutDir() {
        return profiles.values().stream().allMatch(profile -> outDir(profile).isPresent());
    }

    private boolean writesFiles() {
        Path outFile = request.writing().outFile();
        return hasOutDir() || (outFile != null && !STANDARD_OUTPUT.contains(outFile.toString()));
    }

    /** Whether there can be more than one job. */
    public boolean isBatch() {
        return inputs.size() > 1
                || profiles.size() > 1
                || (!readsStandardInput() && inputs.get(0).isSearch());
    }

    public Request request() {
        return request;
    }

    Configuration configuration() {
        return configuration;
    }

    /** The profiles that are written. */
    Collection<Profile> profiles() {
        return profiles.values();
    }

    Set<Path> configurationFiles() {
        return configurationFiles;
    }

    /** The settings of a job, which were checked when the job was made. */
    Settings settings(Job job) {
        return requireNonNull(settingsByJob.get(List.of(job.profile(), job.input())));
    }

    public Pipeline pipeline(Job job) {
        Pipeline whole = settings(job).pipeline();
        return request.stopAfter() == null
                ? whole
                : whole.upTo(request.stopAfter()).orElseThrow();
    }

    /** The inputs as the folders are now. */
    List<InputFile> inputs(Reporter reporter) {
        return readsStandardInput() ? List.of(InputFile.STANDARD_INPUT) : search(inputs, reporter);
    }

    /** The output folders of the profiles that were not picked hold no inputs either. */
    List<InputFile> search(List<PathPattern> patterns, Reporter reporter) {
        List<Path> outputFolders = configuration.profiles().stream()
                .flatMap(profile -> outDir(profile).stream())
                .toList();
        return InputFile.find(patterns, configuration.exclude(), outputFolders, reporter);
    }

    /** The jobs as the folders are now. A search that fails or finds nothing is reported. */
    public List<Job> jobs(Reporter reporter) throws ConfigurationException {
        Inventory inventory = inventory();
        inventory.errors().forEach(reporter::report);
        return inventory.jobs();
    }

    /** Finds the inputs and works out the settings of each, so that a mistake in those shows before any is converted. */
    Inventory inventory() throws ConfigurationException {
        List<Diagnostic> errors = new ArrayList<>();
        List<InputFile> found = inputs(errors::add);
        List<Job> jobs = new ArrayList<>();
        for (InputFile input : found) {
            for (Profile profile : profiles.values()) {
                Optional<Settings> settings = profile.settingsFor(input.path());
                if (settings.isPresent()) {
                    checkStop(settings.get().pipeline());
                    Job job = new Job(
                            profile.name(),
                            input.path(),
                            input.naming(),
                            output(input, profile.name(), settings.get()));
                    settingsByJob.put(List.of(job.profile(), job.input()), settings.get());
                    jobs.add(job);
                }
            }
        }
        if (jobs.isEmpty() && !found.isEmpty() && !hasOutDir()) {
            throw new ConfigurationException(USAGE.at(
                            Position.ofFile(FilePaths.display(found.get(0).path())),
                            "there is no result, because `onlyProfiles` leaves this profile out for this input")
                    .withRemedy("pick another profile; `--list-passes` shows the override"));
        }
        return new Inventory(found, jobs, errors);
    }

    private void checkStop(Pipeline whole) throws ConfigurationException {
        String pass = request.stopAfter();
        if (pass != null && whole.upTo(pass).isEmpty()) {
            throw new ConfigurationException(USAGE.at(Position.UNKNOWN, "the chain has no pass `" + pass + "`")
                    .suggesting(pass, whole.steps().stream().map(Step::name).toList()));
        }
    }

    /** Where the result for an input and a profile goes; null for standard output. */
    @Nullable
    Path output(InputFile input, String profile, Settings settings) {
        return outDir(profile)
                .map(folder -> input.outputIn(folder, settings.format()))
                .orElse(writesFiles() ? request.writing().outFile() : null);
    }

    /** The folder for the results of a profile that is written. */
    Optional<Path> outDir(String profile) {
        return outDir(requireNonNull(profiles.get(profile)));
    }

    Optional<Path> outDir(Profile profile) {
        return folderAround(profile).map(folder -> folder.resolve(profile.name()));
    }

    /** The output folder as the user gave it, without the profile's name. */
    Optional<Path> folderAround(Profile profile) {
        Request.Writing writing = request.writing();
        // An unfinished document must not take the place of the pipeline file's real outputs.
        boolean ignoresFile = writing.outFile() != null
                || writing.outDir() != null
                || readsStandardInput()
                || request.stopAfter() != null;
        return ignoresFile
                ? Optional.ofNullable(writing.outDir())
                : profile.outDir().or(() -> Optional.ofNullable(writing.usualOutDir()));
    }

    /** How a job's input is to be read. */
    Input source(Job job, InputStream standardInput) {
        Input input = switch (job.naming()) {
            case NAMED -> Input.file(job.input());
            case FOUND -> Input.file(job.input()).skippingFragment();
            case STANDARD_INPUT -> Input.stream(job.input(), standardInput);
        };
        Path root = request.reading().root();
        return (root == null ? input : input.withRoot(root))
                .withLimits(request.reading().limits());
    }

    /** How a job's input is to be read and rendered. */
    public Input input(Job job, InputStream standardInput) {
        Input input = source(job, standardInput);
        input = job.output() == null || Delivery.isStream(job.output()) ? input : input.withOutputFile(job.output());
        return settings(job).format().map(input::withFormat).orElse(input);
    }
}
