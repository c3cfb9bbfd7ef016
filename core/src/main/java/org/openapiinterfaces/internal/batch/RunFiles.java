package org.openapiinterfaces.internal.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.read.OpenApiFiles;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.pipeline.FileCache;
import org.openapiinterfaces.pipeline.Input;

/** What the conversions of one run share: the parsed files, where each input goes, and what the inputs use of each other. */
final class RunFiles {
    private final Request.Reading reading;
    private final @Nullable FileCache cache;
    private final Map<List<?>, Job> byInput = new HashMap<>();
    private final Map<Path, Boolean> isDocument = new ConcurrentHashMap<>();
    private final IncomingReferences incoming;

    RunFiles(Plan plan, Inventory inventory) {
        this.reading = plan.request().reading();
        // One conversion would only pay for a copy of what it reads.
        this.cache = plan.isBatch() ? new FileCache() : null;
        inventory.jobs().forEach(job -> byInput.put(key(job.profile(), job.input()), job));
        this.incoming = new IncomingReferences(
                inventory.inputs().stream().map(InputFile::path).toList(), this::peek);
    }

    private static List<?> key(String profile, Path file) {
        return List.of(profile, file.toAbsolutePath().normalize());
    }

    /** An input that parses no file that the run has parsed already. */
    Input sharing(Input input) {
        return cache == null ? input : input.withCache(cache);
    }

    /** Parses a file, unless anything is wrong with it. */
    Optional<JsonNode> peek(Path file) {
        return quietReader().quietTree(file);
    }

    /** The text of a file, if it can be read. */
    Optional<String> text(Path file) {
        return quietReader().text(file, MissingNode.getInstance());
    }

    private SourceFiles quietReader() {
        return new SourceFiles(reading.limits(), reading.root(), any -> Optional.empty(), cache, ignored -> {});
    }

    IncomingReferences incoming() {
        return incoming;
    }

    /** Where another input goes, so that a reference to it can follow it there. A fragment that a search has found gets no output. */
    Optional<Path> outputOf(String profile, Path file) {
        return Optional.ofNullable(byInput.get(key(profile, file)))
                .filter(job -> job.naming() == Job.Naming.NAMED
                        || isDocument.computeIfAbsent(
                                job.input(),
                                input -> peek(input)
                                        .filter(tree -> !OpenApiFiles.isFragment(tree))
                                        .isPresent()))
                .map(Job::output);
    }
}
