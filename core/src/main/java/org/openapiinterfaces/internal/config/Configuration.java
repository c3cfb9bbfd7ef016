package org.openapiinterfaces.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Position;

/** All that a pipeline file, its bases and the flags say, checked before any input is read. */
public final class Configuration {

    /** The {@code files} of an override match no input. */
    static final Problem OVERRIDE_UNUSED = Problem.advice(
            "override-unused", "correct `files`, which is relative to the file that has it, or remove the override");

    private final LayerStack stack;
    private final Profile base;
    private final List<Profile> profiles = new ArrayList<>();
    private final List<PathPattern> inputs;
    private final List<PathPattern> exclude;
    private final Set<Path> pipelineFiles;
    private final Plugins plugins;

    /** Without a repository, no plugin is loaded. */
    private Configuration(
            PassCatalog builtIn,
            PipelineFiles files,
            FlagSettings flags,
            @Nullable MavenRepository repository,
            Consumer<Path> onRead,
            DiagnosticLog log) {
        DiagnosticLog pluginLog = new DiagnosticLog("");
        boolean loadsPlugins = repository != null;
        plugins = new Plugins(Objects.requireNonNullElse(repository, MavenRepository.LOCAL), onRead, pluginLog);
        PassCatalog catalog = loadsPlugins ? plugins.load(files.inOrder(), builtIn) : builtIn;
        pluginLog.sorted().forEach(log::report);
        boolean isCatalogWhole = loadsPlugins
                ? !pluginLog.hasErrors()
                : files.inOrder().stream().noneMatch(file -> file.root().has("plugins"));
        stack = new LayerStack(files, flags, catalog, isCatalogWhole, log);
        stack.check(log);

        PipelineFile own = files.own();
        base = new Profile("", own.outDir(), stack, log);
        Map<String, PipelineFile> ownProfiles = own.profiles();
        for (String name : stack.profiles()) {
            Optional<Path> outDir = Optional.ofNullable(ownProfiles.get(name)).flatMap(PipelineFile::outDir);
            profiles.add(new Profile(name, outDir.or(base::outDir), stack, log));
        }
        inputs = own.patterns("inputs");
        exclude = own.patterns("exclude");
        pipelineFiles = files.paths();
        if (log.hasErrors()) {
            catalog.unloadPlugins();
        }
    }

    /**
     * Reads the pipeline file, if there is one, and loads its plugins.
     *
     * @param onRead hears of each file that the configuration depends on, even if loading then fails
     */
    public static Configuration load(
            PassCatalog builtIn,
            @Nullable Path file,
            FlagSettings flags,
            MavenRepository repository,
            Consumer<Path> onRead)
            throws ConfigurationException {
        return read(
                file, null, onRead, (files, log) -> new Configuration(builtIn, files, flags, repository, onRead, log));
    }

    /** Like {@link #load}, for a file that is not trusted to run code. The passes that the catalog lacks are left out if it names plugins. */
    public static Configuration loadWithoutPlugins(PassCatalog builtIn, Path file, Consumer<Path> onRead)
            throws ConfigurationException {
        return read(
                file,
                null,
                onRead,
                (files, log) -> new Configuration(builtIn, files, FlagSettings.NONE, null, onRead, log));
    }

    /** Like {@link #load}, for the text of a pipeline file in the working folder. */
    public static Configuration parse(PassCatalog builtIn, String text) throws ConfigurationException {
        return read(
                null,
                text,
                file -> {},
                (files, log) ->
                        new Configuration(builtIn, files, FlagSettings.NONE, MavenRepository.LOCAL, file -> {}, log));
    }

    private static Configuration read(
            @Nullable Path file,
            @Nullable String text,
            Consumer<Path> onRead,
            BiFunction<PipelineFiles, DiagnosticLog, Configuration> make)
            throws ConfigurationException {
        String name = file != null ? FilePaths.display(file) : text != null ? PipelineFile.NAME : "";
        return unlessWrong(name, log -> {
            PipelineFiles files = new PipelineFiles(onRead, log);
            JsonNode root = MissingNode.getInstance();
            if (file != null) {
                root = files.reader(log).entry(file).tree();
            } else if (text != null) {
                root = files.reader(log)
                        .entry(name, new ByteArrayInputStream(text.getBytes(UTF_8)))
                        .tree();
            }
            files.add(file == null ? Path.of("") : file, root);
            return make.apply(files, log);
        });
    }

    /** A pass with the options that a file holds. */
    public static Step<?> step(Pass<?> pass, Path optionsFile) throws ConfigurationException {
        return unlessWrong(FilePaths.display(optionsFile), log -> {
            SourceFiles files = new SourceFiles(Limits.DEFAULT, null, log);
            return PipelineFile.binder(FilePaths.folderOf(optionsFile), files, path -> {}, log)
                    .bind(Step.of(pass), files.entry(optionsFile).tree());
        });
    }

    private static <T> T unlessWrong(String file, Function<DiagnosticLog, T> reading) throws ConfigurationException {
        DiagnosticLog log = new DiagnosticLog(file);
        try {
            T result = reading.apply(log);
            if (!log.hasErrors()) {
                return result;
            }
        } catch (Rejection rejection) {
            log.report(rejection.diagnostic());
        }
        throw new ConfigurationException(log.sorted());
    }

    /** The settings that no profile has changed. */
    public Profile base() {
        return base;
    }

    /** The passes that a chain can have, with those of the plugins. */
    public PassCatalog catalog() {
        return base.settings().pipeline().catalog();
    }

    /** Every profile, or the base if there is none. */
    public List<Profile> profiles() {
        return profiles.isEmpty() ? List.of(base) : profiles;
    }

    /** The profiles of some names; with no names, all of them. Throws if their advice was made an error. */
    public List<Profile> chosen(List<String> names) throws ConfigurationException {
        for (String name : names) {
            if (!stack.profiles().contains(name)) {
                throw new ConfigurationException(Profile.unknown(name, Position.UNKNOWN, stack.profiles()));
            }
        }
        List<Profile> chosen = profiles().stream()
                .filter(profile -> names.isEmpty() || names.contains(profile.name()))
                .toList();
        for (Profile profile : chosen) {
            profile.checked();
        }
        return chosen;
    }

    public List<PathPattern> inputs() {
        return inputs;
    }

    public List<PathPattern> exclude() {
        return exclude;
    }

    /** The real paths of the pipeline file and its bases. */
    public Set<Path> pipelineFiles() {
        return pipelineFiles;
    }

    /** The real paths of the plugins. */
    public Set<Path> plugins() {
        return plugins.files();
    }

    /** The files, folders and globs in which plugins were looked for. */
    public List<PathPattern> pluginPlaces() {
        return plugins.places();
    }

    /** Advice for each override that matches none of the inputs of a full run. */
    public List<Diagnostic> unusedOverrides(Collection<Path> allInputs) {
        Set<Integer> used = new HashSet<>();
        allInputs.forEach(input -> used.addAll(stack.overridesOf(input)));
        return IntStream.range(0, stack.overrides().size())
                .filter(index -> !used.contains(index))
                .mapToObj(index ->
                        OVERRIDE_UNUSED.at(stack.overrides().get(index).written(), "this override matches no input"))
                .toList();
    }

    /** Whether a document is one that this file is for: one of its inputs or, if it lists none, any that is not excluded or an output. */
    public boolean isFor(Path document) {
        Path real = FilePaths.real(document);
        boolean isExcluded = exclude.stream().anyMatch(pattern -> pattern.covers(document));
        List<Path> outputsAround = Stream.concat(Stream.of(base), profiles.stream())
                .flatMap(profile -> profile.outDir().stream())
                .map(FilePaths::real)
                .filter(real::startsWith)
                .toList();
        if (inputs.isEmpty()) {
            return !isExcluded && outputsAround.isEmpty();
        }
        return inputs.stream().anyMatch(input -> {
            Path fixed = FilePaths.real(input.fixed());
            // A search skips only the output folders that it comes to.
            return input.isSearch()
                    ? !isExcluded
                            && real.startsWith(fixed)
                            && input.finds(fixed.relativize(real))
                            && outputsAround.stream().noneMatch(folder -> folder.startsWith(fixed))
                    : real.equals(fixed);
        });
    }
}
