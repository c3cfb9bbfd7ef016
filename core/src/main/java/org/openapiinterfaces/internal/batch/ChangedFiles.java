package org.openapiinterfaces.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Position;

/** The files that {@code --changed} names. A folder, such as a git submodule, stands for all that is in it. */
final class ChangedFiles {

    /** No file that {@code --changed} names exists, and no input depends on one. */
    static final Problem NOT_FOUND = Problem.advice(
            "changed-files-not-found",
            "if the paths start from another folder, make them relative to this one, as `git diff --relative` does");

    private final Set<Path> real = new LinkedHashSet<>();

    ChangedFiles(Collection<Path> files) {
        files.forEach(file -> real.add(FilePaths.real(file)));
    }

    boolean include(Path file) {
        for (Path path = FilePaths.real(file); path != null; path = path.getParent()) {
            if (real.contains(path)) {
                return true;
            }
        }
        return false;
    }

    boolean includeAny(Collection<Path> files) {
        return files.stream().anyMatch(this::include);
    }

    /** The names in a folder that are changed files, or that lead to one. */
    Stream<String> namesIn(Path folder) {
        Path top = FilePaths.real(folder);
        return real.stream()
                .filter(file -> file.startsWith(top) && !file.equals(top))
                .map(file -> file.getName(top.getNameCount()).toString());
    }

    /** Whether they include a pipeline file or a plugin. A jar that was deleted from a folder of plugins counts too. */
    boolean includeAnyOf(Configuration configuration) {
        return includeAny(configuration.pipelineFiles())
                || includeAny(configuration.plugins())
                || configuration.pluginPlaces().stream()
                        .anyMatch(place -> real.stream().anyMatch(place::coversRealPath));
    }

    /** Whether an input may have been deleted. Nothing says any more what it referred to. */
    boolean mayHaveLostInput(Configuration configuration) {
        return real.stream()
                .filter(file -> !Files.isRegularFile(file))
                // A path without a known extension may be, or have been, a folder.
                .anyMatch(file -> configuration.isFor(file)
                        || (Format.ofExtension(file).isEmpty()
                                && configuration.inputs().stream()
                                        .map(input -> FilePaths.real(input.fixed()))
                                        .anyMatch(top -> file.startsWith(top) || top.startsWith(file))));
    }

    /** Advice for a run in which nothing depends on these files. */
    Optional<Diagnostic> doubt() {
        return real.isEmpty() || real.stream().anyMatch(Files::exists)
                ? Optional.empty()
                : Optional.of(
                        NOT_FOUND.at(
                                Position.UNKNOWN,
                                "none of the changed files exists, and no input depends on one; were they deleted, or do their paths start from another folder?"));
    }
}
