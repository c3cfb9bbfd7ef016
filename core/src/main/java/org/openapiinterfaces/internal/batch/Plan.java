package org.openapiinterfaces.internal.batch;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.config.PathPattern;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Format;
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

    private Plan(Request request, Configuration configuration, Set<Path> configurationFiles)
            throws ConfigurationException {
        this.request = request;
        this.configuration = configuration;
        this.configurationFiles = configurationFiles;
        if (request.pipelineFile() == null && !request.profiles().isEmpty()) {
            throw new ConfigurationException(Configuration.UNKNOWN_PROFILE
                    .at(
                            Position.UNKNOWN,
                            "no profile is named `" + request.profiles().get(0)
                                    + "`, because no pipeline file was read")
                    .withRemedy(
                            "add `-p pipeline.yml`; without that, `pipeline.yml` is read only when no input is given"));
        }
        for (Profile written : configuration.chosen(request.profiles())) {
            profiles.put(
                    written.name(),
                    new Profile(
                            written.name(),
                            cut(written.pipeline(), request.stopAfter()),
                            outDir(written),
                            format(written)));
        }
        for (String input : request.inputs()) {
            inputs.add(PathPattern.of(request.folder(), input, Position.UNKNOWN));
        }
        inputs.addAll(request.inputs().isEmpty() ? configuration.inputs() : List.of());
    }

    private Optional<Path> outDir(Profile profile) {
        Request.Writing writing = request.writing();
        // An unfinished document must not take the place of the pipeline file's real outputs.
        boolean ignoresFile = writing.outFile() != null
                || writing.outDir() != null
                || readsStandardInput()
                || request.stopAfter() != null;
        return (ignoresFile
                        ? Optional.ofNullable(writing.outDir())
                        : profile.outDir().or(() -> Optional.ofNullable(writing.usualOutDir())))
                .map(folder -> folder.resolve(profile.name()));
    }

    /** {@code configurationFiles} is filled with the files that the plan depends on, even if there is no plan. */
    public static Plan make(PassCatalog builtIn, Request request, Set<Path> configurationFiles)
            throws ConfigurationException {
        Configuration configuration =
                Configuration.load(builtIn, request.pipelineFile(), request.passFlags(), configurationFiles::add);
        try {
            Plan plan = new Plan(request, configuration, configurationFiles);
            plan.check();
            return plan;
        } catch (Rejection | ConfigurationException e) {
            configuration.pipeline().catalog().unloadPlugins();
            throw e instanceof Rejection rejection
                    ? new ConfigurationException(rejection.diagnostic())
                    : (ConfigurationException) e;
        }
    }

    @Override
    public void close() {
        configuration.pipeline().catalog().unloadPlugins();
    }

    private static Pipeline cut(Pipeline whole, @Nullable String stopAfter) {
        return stopAfter == null
                ? whole
                : whole.upTo(stopAfter)
                        .orElseThrow(() -> new Rejection(USAGE.at(
                                        Position.UNKNOWN, "the chain has no pass `" + stopAfter + "`")
                                .suggesting(
                                        stopAfter,
                                        whole.steps().stream().map(Step::name).toList())));
    }

    private void check() {
        Path root = request.reading().root();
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
        return profiles.values().stream().allMatch(profile -> profile.outDir().isPresent());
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

    public Pipeline pipeline(Job job) {
        return profileOf(job).pipeline();
    }

    private Profile profileOf(Job job) {
        return requireNonNull(profiles.get(job.profile()));
    }

    Set<Path> configurationFiles() {
        return configurationFiles;
    }

    private Optional<Format> format(Profile profile) {
        Path outFile = request.writing().outFile();
        // `-o api.json` is a flag too, and so beats the file's `format`.
        return Optional.ofNullable(request.writing().format())
                .or(() -> Optional.ofNullable(outFile).flatMap(Format::ofExtension))
                .or(profile::format);
    }

    /** The jobs as the folders are now, each once. A search that fails or finds nothing is reported. */
    public List<Job> jobs(Reporter reporter) {
        JobSearch search = new JobSearch(
                inputs,
                configuration.exclude(),
                outputFolders(),
                profiles.values(),
                writesFiles() ? request.writing().outFile() : null);
        return readsStandardInput() ? search.ofStandardInput() : search.ofFiles(reporter);
    }

    /** Those of the profiles that were not picked hold no inputs either. */
    private List<Path> outputFolders() {
        return (configuration.profiles().isEmpty()
                        ? Stream.of(configuration.base())
                        : configuration.profiles().stream())
                .flatMap(profile -> outDir(profile).stream())
                .toList();
    }

    /** How a job's input is to be read and rendered. */
    public Input input(Job job, InputStream standardInput) {
        Input input = switch (job.naming()) {
            case NAMED -> Input.file(job.input());
            case FOUND -> Input.file(job.input()).skippingFragment();
            case STANDARD_INPUT -> Input.stream(job.input(), standardInput);
        };
        Path root = request.reading().root();
        input = root == null ? input : input.withRoot(root);
        input = job.output() == null || Delivery.isStream(job.output()) ? input : input.withOutputFile(job.output());
        return profileOf(job)
                .format()
                .map(input::withFormat)
                .orElse(input)
                .withLimits(request.reading().limits());
    }
}
