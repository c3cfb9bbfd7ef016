package org.openapiinterfaces.tree;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The two notations that are read and written. */
public enum Format {
    YAML,
    JSON;

    /** The format that a file's extension stands for, if any. */
    public static Optional<Format> ofExtension(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json")) {
            return Optional.of(JSON);
        }
        return name.endsWith(".yml") || name.endsWith(".yaml") ? Optional.of(YAML) : Optional.empty();
    }
}
