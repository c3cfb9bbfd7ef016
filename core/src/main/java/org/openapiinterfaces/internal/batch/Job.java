package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One input and where its result goes; with no output, to standard output. */
public record Job(Path input, Naming naming, @Nullable Path output) {
    /** How the input came into the run. */
    public enum Naming {
        NAMED,
        FOUND,
        STANDARD_INPUT
    }
}
