package org.openapiinterfaces.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Severities;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Position;

/** All that a pipeline file and the flags say, checked before any input is read. */
public record Configuration(Profile base, List<Profile> profiles, List<PathPattern> inputs, List<PathPattern> exclude) {

    /** {@code --profile} names a profile that does not exist. */
    public static final Problem UNKNOWN_PROFILE =
            Problem.error("unknown-profile", "declare it under `profiles` in the pipeline file");

    /** The chain that no profile has changed. */
    public Pipeline pipeline() {
        return base.pipeline();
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

    /** The profiles of some names; with no names, all of them, or the base if there is none. */
    public List<Profile> chosen(List<String> names) throws ConfigurationException {
        List<String> known = profiles.stream().map(Profile::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new ConfigurationException(UNKNOWN_PROFILE
                        .at(Position.UNKNOWN, "no profile is named `" + name + "`")
                        .suggesting(name, known));
            }
        }
        return profiles.isEmpty()
                ? List.of(base)
                : profiles.stream()
                        .filter(profile -> names.isEmpty() || names.contains(profile.name()))
                        .toList();
    }

    /**
     * Reads the pipeline file, if there is one, and loads its plugins.
     *
     * @param flags the passes that flags ask for, with their options
     * @param onRead hears of each file that the configuration depends on, even if loading then fails
     */
    public static Configuration load(
            PassCatalog builtIn, @Nullable Path file, List<PassFlag> flags, Consumer<Path> onRead)
            throws ConfigurationException {
        if (file == null && flags.isEmpty()) {
            return new Configuration(
                    new Profile("", Pipeline.defaults(builtIn), Optional.empty(), Optional.empty()),
                    List.of(),
                    List.of(),
                    List.of());
        }
        return read(file, null, onRead, configuration(builtIn, flags, true, onRead));
    }

    /** Like {@link #load}, for a file that is not trusted to run code. The passes that the catalog lacks are left out if it names plugins. */
    public static Configuration loadWithoutPlugins(PassCatalog builtIn, Path file, Consumer<Path> onRead)
            throws ConfigurationException {
        return read(file, null, onRead, configuration(builtIn, List.of(), false, onRead));
    }

    /** Like {@link #load}, for the text of a pipeline file in the working folder. */
    public static Configuration parse(PassCatalog builtIn, String text) throws ConfigurationException {
        return read(Path.of("pipeline.yml"), text, file -> {}, configuration(builtIn, List.of(), true, file -> {}));
    }

    private static BiFunction<PipelineFile, DiagnosticLog, Configuration> configuration(
            PassCatalog builtIn, List<PassFlag> flags, boolean loadsPlugins, Consumer<Path> onRead) {
        return (written, log) -> {
            written.checkOutline();
            DiagnosticLog pluginLog = new DiagnosticLog("");
            PassCatalog catalog = loadsPlugins ? Plugins.load(written, builtIn, onRead, pluginLog) : builtIn;
            pluginLog.sorted().forEach(log::report);
            boolean isCatalogWhole =
                    loadsPlugins ? !pluginLog.hasErrors() : !written.root().has("plugins");
            BiFunction<String, List<PipelineFile>, Profile> profile = (name, layers) -> profile(
                    name,
                    layers,
                    new ChainBuilder(catalog, isCatalogWhole, OutputFor.addedTo(flags, layers), written, log),
                    log);
            List<Profile> profiles = new ArrayList<>();
            written.profiles().forEach((name, own) -> profiles.add(profile.apply(name, List.of(written, own))));
            Configuration configuration = new Configuration(
                    profile.apply("", List.of(written)),
                    profiles,
                    written.patterns("inputs"),
                    written.patterns("exclude"));
            if (log.hasErrors()) {
                catalog.unloadPlugins();
            }
            return configuration;
        };
    }

    /** Each layer applies over those before it. */
    private static Profile profile(String name, List<PipelineFile> layers, ChainBuilder chain, DiagnosticLog log) {
        Pipeline pipeline = chain.build(layers);
        // Passes that do not come with the tool have codes of their own.
        boolean hasOtherCodes = pipeline.catalog().entries().stream()
                        .anyMatch(entry -> !entry.origin().equals(PassCatalog.BUILT_IN))
                || layers.get(0).root().has("plugins");
        Severities severities = Severities.USUAL;
        Optional<Path> outDir = Optional.empty();
        Optional<Format> format = Optional.empty();
        for (PipelineFile layer : layers) {
            severities = SeverityKeys.read(layer.fields(), severities, hasOtherCodes, log);
            outDir = layer.outDir().isPresent() ? layer.outDir() : outDir;
            format = layer.format().isPresent() ? layer.format() : format;
        }
        return new Profile(name, pipeline.withSeverities(severities), outDir, format);
    }

    /** A pass with the options that a file holds. */
    public static Step<?> step(Pass<?> pass, Path optionsFile) throws ConfigurationException {
        return read(
                optionsFile,
                null,
                file -> {},
                (written, log) -> written.binder().bind(Step.of(pass), written.root()));
    }

    private static <T> T read(
            @Nullable Path file,
            @Nullable String text,
            Consumer<Path> onRead,
            BiFunction<PipelineFile, DiagnosticLog, T> reader)
            throws ConfigurationException {
        DiagnosticLog log = new DiagnosticLog(file == null ? "" : FilePaths.display(file));
        SourceFiles files = new SourceFiles(Limits.DEFAULT, null, log);
        try {
            JsonNode root = file == null
                    ? MissingNode.getInstance()
                    : (text == null
                                    ? files.entry(file)
                                    : files.entry(file.toString(), new ByteArrayInputStream(text.getBytes(UTF_8))))
                            .tree();
            T result = reader.apply(new PipelineFile(file == null ? Path.of("") : file, root, files, log), log);
            if (!log.hasErrors()) {
                return result;
            }
        } catch (Rejection rejection) {
            log.report(rejection.diagnostic());
        } finally {
            files.asked().forEach(onRead);
        }
        throw new ConfigurationException(log.sorted());
    }
}
