package org.openapiinterfaces.internal.config;

import java.nio.file.Path;
import java.util.Optional;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.tree.Format;

/** One way to convert the inputs. A pipeline file without {@code profiles} has just one, whose name is empty. */
public record Profile(String name, Pipeline pipeline, Optional<Path> outDir, Optional<Format> format) {}
