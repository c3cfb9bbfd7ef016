package org.openapiinterfaces.internal.config;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.read.ParsedFiles;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.tree.Limits;

/** A pipeline file and the bases that it extends, each read once. */
final class PipelineFiles {

    /** Pipeline files extend each other. */
    static final Problem CYCLE = Problem.error("extends-cycle", "remove one of these `extends`");

    private final Consumer<Path> onRead;
    private final DiagnosticLog log;
    private final ParsedFiles parsed = new ParsedFiles();
    private final List<PipelineFile> inOrder = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Map<Path, String> extending = new LinkedHashMap<>();

    /** {@code onRead} hears of each file that is read or looked for. */
    PipelineFiles(Consumer<Path> onRead, DiagnosticLog log) {
        this.onRead = onRead;
        this.log = log;
    }

    /** Reads the files that a pipeline file or its options name. */
    SourceFiles reader(Reporter reporter) {
        return new SourceFiles(Limits.DEFAULT, null, any -> Optional.empty(), parsed, reporter).telling(onRead);
    }

    /** Adds a file after its bases. Throws {@link Rejection} where reading on would only give noise. */
    void add(Path path, JsonNode root) {
        PipelineFile file = new PipelineFile(path, root, log);
        file.checkOutline();
        Path real = FilePaths.real(path);
        seen.add(real);
        extending.put(real, FilePaths.display(path));
        for (JsonNode name : file.bases()) {
            file.path(name).ifPresent(base -> addBase(base, name));
        }
        extending.remove(real);
        inOrder.add(file);
    }

    private void addBase(Path base, JsonNode name) {
        Path real = FilePaths.real(base);
        if (extending.containsKey(real)) {
            String again = extending.get(real);
            String cycle = extending.values().stream()
                    .dropWhile(file -> !file.equals(again))
                    .collect(joining(" -> "));
            throw new Rejection(CYCLE.at(name, "pipeline files extend each other: " + cycle + " -> " + again));
        }
        if (!seen.contains(real)) {
            // Without its base, a file would seem to configure passes that it does not have.
            Reporter stop = mistake -> {
                throw new Rejection(mistake);
            };
            add(base, reader(stop).tree(base, name).orElseThrow());
        }
    }

    /** Each base before the file that extends it. */
    List<PipelineFile> inOrder() {
        return inOrder;
    }

    /** The file that the user named. Only it says what is converted, and to where. */
    PipelineFile own() {
        return inOrder.get(inOrder.size() - 1);
    }

    /** The real path of each file. */
    Set<Path> paths() {
        return seen;
    }
}
