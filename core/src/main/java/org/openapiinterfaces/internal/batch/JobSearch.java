package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.config.PathPattern;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.tree.Format;

/**
 * Pairs each input with each profile, and says where its result goes.
 *
 * @param outputFolders they hold no inputs, and so are not searched
 * @param outFile the place for a result whose profile has no folder; null for standard output
 */
record JobSearch(
        List<PathPattern> inputs,
        List<PathPattern> exclude,
        List<Path> outputFolders,
        Collection<Profile> profiles,
        @Nullable Path outFile) {

    /** A folder or a glob has no YAML or JSON file. */
    static final Problem NO_INPUTS = Problem.error(
            "no-inputs",
            "correct the folder or the glob; the search skips the output folder, hidden files and `exclude`");

    private static final Path STANDARD_INPUT = Path.of("stdin");

    List<Job> ofStandardInput() {
        return profiles.stream()
                .map(profile -> new Job(
                        profile.name(), STANDARD_INPUT, Job.Naming.STANDARD_INPUT, output(profile, STANDARD_INPUT)))
                .toList();
    }

    List<Job> ofFiles(Reporter reporter) {
        Map<String, Job> jobs = new LinkedHashMap<>();
        for (PathPattern input : inputs) {
            Job.Naming naming = input.isSearch() ? Job.Naming.FOUND : Job.Naming.NAMED;
            Path named = input.fixed();
            List<Path> found = naming == Job.Naming.FOUND
                    ? FileSearch.find(input, exclude, outputFolders, reporter)
                    : List.of(Objects.requireNonNullElse(named.getFileName(), named));
            if (found.isEmpty()) {
                reporter.report(NO_INPUTS.at(input.position(), "`" + input + "` matches no YAML or JSON file"));
            }
            for (Path below : found) {
                Path file = naming == Job.Naming.FOUND ? named.resolve(below) : named;
                for (Profile profile : profiles) {
                    jobs.putIfAbsent(
                            profile.name() + " " + file.toAbsolutePath().normalize(),
                            new Job(profile.name(), file, naming, output(profile, below)));
                }
            }
        }
        return List.copyOf(jobs.values());
    }

    private @Nullable Path output(Profile profile, Path below) {
        Path outDir = profile.outDir().orElse(null);
        if (outDir == null) {
            return outFile;
        }
        Optional<Format> format = profile.format();
        if (format.isEmpty() || format.equals(Format.ofExtension(below))) {
            return outDir.resolve(below);
        }
        String stem = Format.ofExtension(below).isPresent()
                ? below.toString().replaceFirst("\\.\\w+$", "")
                : below.toString();
        return outDir.resolve(stem + (format.get() == Format.JSON ? ".json" : ".yml"));
    }
}
