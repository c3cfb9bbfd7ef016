package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.config.FlagSettings;
import org.openapiinterfaces.internal.config.MavenRepository;
import org.openapiinterfaces.tree.Limits;

/**
 * What the user asked for, on the command line or in a build. It beats the pipeline file.
 *
 * @param inputs files, folders and globs relative to {@code folder}, or {@code -}; none for those of the pipeline file
 * @param changed with {@code --changed}, the files that have changed
 * @param profiles those of the pipeline file to convert for; none for all
 * @param stopAfter the pass whose document takes the place of the result
 */
public record Request(
        Path folder,
        List<String> inputs,
        Optional<List<Path>> changed,
        @Nullable Path pipelineFile,
        FlagSettings flags,
        List<String> profiles,
        @Nullable String stopAfter,
        Reading reading,
        Writing writing,
        int threads) {

    /** What may be read, and where plugins come from. */
    public record Reading(@Nullable Path root, Limits limits, MavenRepository repository) {}

    /**
     * Where results go, or whether they are only compared with what is there.
     *
     * @param usualOutDir serves in place of standard output when nothing else says where
     * @param report the file for diagnostics, which may lie among the results
     */
    public record Writing(
            @Nullable Path outFile,
            @Nullable Path outDir,
            @Nullable Path usualOutDir,
            @Nullable Path report,
            boolean check) {}

    /** Whether every input of the pipeline file is converted. */
    boolean isFullRun() {
        return inputs.isEmpty() && changed.isEmpty();
    }
}
