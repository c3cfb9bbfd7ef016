package org.openapiinterfaces.internal.config;

import java.io.IOException;
import java.nio.file.Path;

/** Finds the jar of a plugin that a pipeline file names by its Maven coordinates. */
@FunctionalInterface
public interface MavenRepository {
    /** The local repository, which never fetches anything. The Maven plugin lets Maven resolve the jar instead. */
    MavenRepository LOCAL = new LocalRepository();

    /** Where the jar is, or would be. */
    Path jarOf(String group, String artifact, String version) throws IOException;
}
