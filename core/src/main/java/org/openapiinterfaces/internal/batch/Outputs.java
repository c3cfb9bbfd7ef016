package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.openapiinterfaces.internal.read.OpenApiFiles;
import org.openapiinterfaces.internal.read.SourceFiles;

/** Where each input of a batch goes, so that a reference from one to another can follow it there. */
final class Outputs {
    private final Request.Reading reading;
    private final Map<List<?>, Job> byInput = new HashMap<>();
    private final Map<Path, Boolean> converts = new ConcurrentHashMap<>();

    Outputs(Collection<Job> jobs, Request.Reading reading) {
        this.reading = reading;
        jobs.forEach(job ->
                byInput.put(List.of(job.profile(), job.input().toAbsolutePath().normalize()), job));
    }

    Optional<Path> of(String profile, Path file) {
        return Optional.ofNullable(
                        byInput.get(List.of(profile, file.toAbsolutePath().normalize())))
                .filter(job ->
                        job.naming() == Job.Naming.NAMED || converts.computeIfAbsent(job.input(), this::isDocument))
                .map(Job::output);
    }

    /** A fragment that a search has found gets no output. */
    private boolean isDocument(Path file) {
        return new SourceFiles(reading.limits(), reading.root(), ignored -> {})
                .quietTree(file)
                .filter(tree -> !OpenApiFiles.isFragment(tree))
                .isPresent();
    }
}
