package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.config.PassFlag;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;

/**
 * What the user asked for, on the command line or in a build. It beats the pipeline file.
 *
 * @param inputs files, folders and globs relative to {@code folder}, or {@code -}; none for those of the pipeline file
 * @param passFlags the passes that flags ask for, with their options
 * @param profiles those of the pipeline file to convert for; none for all
 * @param stopAfter the pass whose document takes the place of the result
 */
public record Request(
        Path folder,
        List<String> inputs,
        @Nullable Path pipelineFile,
        List<PassFlag> passFlags,
        List<String> profiles,
        @Nullable String stopAfter,
        Reading reading,
        Writing writing,
        int threads) {

    /** What may be read. */
    public record Reading(@Nullable Path root, Limits limits) {}

    /**
     * Where results go, and whether warnings or stale files fail the run.
     *
     * @param usualOutDir serves in place of standard output when nothing else says where
     */
    public record Writing(
            @Nullable Path outFile,
            @Nullable Path outDir,
            @Nullable Path usualOutDir,
            @Nullable Format format,
            boolean check,
            boolean strict) {}
}
