package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One input, the profile that it is converted for, and where its result goes; with no output, to standard output. */
public record Job(
        String profile, Path input, Naming naming, @Nullable Path output) {
    /** How the input came into the run. */
    public enum Naming {
        NAMED,
        FOUND,
        STANDARD_INPUT
    }
}
