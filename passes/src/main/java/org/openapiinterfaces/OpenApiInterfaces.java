package org.openapiinterfaces;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.config.FlagSettings;
import org.openapiinterfaces.internal.config.MavenRepository;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.passes.BuiltInPasses;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.Pipeline;

/**
 * The entry point for Java programs.
 *
 * <pre>{@code
 * Conversion conversion = OpenApiInterfaces.convert(Path.of("api.yml"));
 * }</pre>
 */
public final class OpenApiInterfaces {
    private OpenApiInterfaces() {}

    /** Converts a file with the default chain. Nothing is written, and bad input gives diagnostics. */
    public static Conversion convert(Path file) {
        return pipeline().convert(Input.file(file));
    }

    /** The interfaces of a document on its way through a chain, for a pass or a listener. What {@code hide} has removed is left out. Mistakes in them are not reported here. */
    public static Declarations declarations(Document document) {
        return ParsedInterfaces.read(document, ignored -> {}).withoutHidden();
    }

    /** The default chain. */
    public static Pipeline pipeline() {
        return Pipeline.defaults(BuiltInPasses.catalog());
    }

    /**
     * The chain that a {@code pipeline.yml} and its bases describe. It applies the file's {@code overrides} to each input that it
     * converts. Its plugins stay loaded until {@code catalog().unloadPlugins()}, so make it once and share it. They
     * need {@code openapi-interfaces-plugin-host} on the class path.
     *
     * @throws ConfigurationException if the file or a plugin has mistakes
     */
    public static Pipeline pipeline(Path pipelineFile) throws ConfigurationException {
        return chainOf(load(pipelineFile), Optional.empty());
    }

    /**
     * Like {@link #pipeline(Path)}, for one of the file's profiles.
     *
     * @throws ConfigurationException if the file or a plugin has mistakes, or the file has no such profile
     */
    public static Pipeline pipeline(Path pipelineFile, String profile) throws ConfigurationException {
        return chainOf(load(pipelineFile), Optional.of(profile));
    }

    /**
     * Like {@link #pipeline(Path)}, for the text of such a file, as in {@code "add: [{pass: bundle}]"}. Its paths are relative to the working folder.
     *
     * @throws ConfigurationException if the text or a plugin has mistakes
     */
    public static Pipeline parsePipeline(String yaml) throws ConfigurationException {
        return chainOf(Configuration.parse(BuiltInPasses.catalog(), yaml), Optional.empty());
    }

    private static Configuration load(Path pipelineFile) throws ConfigurationException {
        return Configuration.load(
                BuiltInPasses.catalog(), pipelineFile, FlagSettings.NONE, MavenRepository.LOCAL, file -> {});
    }

    private static Pipeline chainOf(Configuration configuration, Optional<String> profile)
            throws ConfigurationException {
        try {
            return (profile.isEmpty()
                            ? configuration.base().checked()
                            : configuration.chosen(List.of(profile.get())).get(0))
                    .pipeline();
        } catch (ConfigurationException e) {
            configuration.catalog().unloadPlugins();
            throw e;
        }
    }
}
