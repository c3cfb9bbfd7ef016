package org.openapiinterfaces.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Severities;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.mistakes.Refusal;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;

/** All that a pipeline file and the flags say, checked before any input is read. */
public record Configuration(
        Pipeline pipeline,
        List<PathPattern> inputs,
        List<PathPattern> exclude,
        Optional<Path> outDir,
        Optional<Format> format) {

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
                    Pipeline.defaults(builtIn), List.of(), List.of(), Optional.empty(), Optional.empty());
        }
        return read(file, null, onRead, configuration(builtIn, flags, onRead));
    }

    /** Like {@link #load}, for the text of a pipeline file in the working folder. */
    public static Configuration parse(PassCatalog builtIn, String text) throws ConfigurationException {
        return read(Path.of("pipeline.yml"), text, file -> {}, configuration(builtIn, List.of(), file -> {}));
    }

    private static BiFunction<PipelineFile, DiagnosticLog, Configuration> configuration(
            PassCatalog builtIn, List<PassFlag> flags, Consumer<Path> onRead) {
        return (written, log) -> {
            written.checkOutline();
            DiagnosticLog pluginLog = new DiagnosticLog("");
            PassCatalog catalog = Plugins.load(written, builtIn, onRead, pluginLog);
            pluginLog.sorted().forEach(log::report);
            ChainBuilder chain = new ChainBuilder(catalog, !pluginLog.hasErrors(), flags, written.binder(), log);
            List<Step<?>> steps = chain.build(written);
            return new Configuration(
                    Pipeline.of(catalog, log.hasErrors() ? List.of() : steps)
                            .withSeverities(SeverityKeys.read(
                                    written.fields(),
                                    Severities.USUAL,
                                    written.root().has("plugins"),
                                    log)),
                    written.patterns("inputs"),
                    written.patterns("exclude"),
                    written.fields().text("outDir").flatMap(written::path),
                    written.format());
        };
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
        } catch (Refusal refusal) {
            log.report(refusal.diagnostic());
        } finally {
            files.asked().forEach(onRead);
        }
        throw new ConfigurationException(log.sorted());
    }
}
