package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.config.FileSearch;
import org.openapiinterfaces.internal.config.PathPattern;
import org.openapiinterfaces.tree.Format;

/**
 * One input of a run.
 *
 * @param below its path below the folder that was searched, which is also its path below the output folder
 */
record InputFile(Path path, Path below, Job.Naming naming) {
    static final InputFile STANDARD_INPUT =
            new InputFile(Path.of("stdin"), Path.of("stdin"), Job.Naming.STANDARD_INPUT);

    /** A folder or a glob has no YAML or JSON file. */
    static final Problem NO_INPUTS = Problem.error(
            "no-inputs",
            "correct the folder or the glob; the search skips the output folder, hidden files and `exclude`");

    /** The files that some patterns give, each once. Output folders hold no inputs, and so are not searched. */
    static List<InputFile> find(
            List<PathPattern> patterns, List<PathPattern> exclude, List<Path> outputFolders, Reporter reporter) {
        Map<Path, InputFile> inputs = new LinkedHashMap<>();
        for (PathPattern pattern : patterns) {
            Path named = pattern.fixed();
            List<InputFile> found = pattern.isSearch()
                    ? FileSearch.find(pattern, exclude, outputFolders, reporter).stream()
                            .map(below -> new InputFile(named.resolve(below), below, Job.Naming.FOUND))
                            .toList()
                    : List.of(new InputFile(
                            named, Objects.requireNonNullElse(named.getFileName(), named), Job.Naming.NAMED));
            if (found.isEmpty()) {
                reporter.report(NO_INPUTS.at(pattern.position(), "`" + pattern + "` matches no YAML or JSON file"));
            }
            found.forEach(
                    input -> inputs.putIfAbsent(input.path().toAbsolutePath().normalize(), input));
        }
        return List.copyOf(inputs.values());
    }

    /** Where its result goes in a folder. Another format changes the extension. */
    Path outputIn(Path folder, Optional<Format> format) {
        if (format.isEmpty() || format.equals(Format.ofExtension(below))) {
            return folder.resolve(below);
        }
        String stem = Format.ofExtension(below).isPresent()
                ? below.toString().replaceFirst("\\.\\w+$", "")
                : below.toString();
        return folder.resolve(stem + (format.get() == Format.JSON ? ".json" : ".yml"));
    }
}
