package org.openapiinterfaces.internal.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** The references that the inputs of a batch have into each other. The files are read once, when a pass first asks. */
final class IncomingReferences {
    private final List<Path> inputs;
    private final Request.Reading reading;
    /** For each file that was read, the references that it has into each other file. */
    private final Map<Path, Map<Path, List<String>>> bySource = new LinkedHashMap<>();

    IncomingReferences(Collection<Job> jobs, Request.Reading reading) {
        this.inputs = jobs.stream()
                .map(job -> job.input().toAbsolutePath().normalize())
                .distinct()
                .toList();
        this.reading = reading;
    }

    /** What each other file refers to in one input. A file that refers to nothing is listed too, since that can change. */
    synchronized Map<Path, List<String>> into(Path input) {
        Deque<Path> pending = new ArrayDeque<>(bySource.isEmpty() && inputs.size() > 1 ? inputs : List.of());
        while (!pending.isEmpty()) {
            Path file = pending.remove();
            if (!bySource.containsKey(file) && Files.isRegularFile(file)) {
                Map<Path, List<String>> byTarget = referencesIn(file);
                bySource.put(file, byTarget);
                pending.addAll(byTarget.keySet());
            }
        }
        Path own = input.toAbsolutePath().normalize();
        Map<Path, List<String>> found = new LinkedHashMap<>();
        bySource.forEach((source, byTarget) -> found.put(source, byTarget.getOrDefault(own, List.of())));
        found.remove(own);
        return found;
    }

    private Map<Path, List<String>> referencesIn(Path file) {
        Map<Path, List<String>> byTarget = new LinkedHashMap<>();
        if (new SourceFiles(reading.limits(), reading.root(), ignored -> {})
                        .quietTree(file)
                        .orElse(null)
                instanceof ObjectNode root) {
            Document document = new Document(root, file);
            References references = new References(document);
            BiConsumer<Site, String> add = (from, text) -> references
                    .address(from, text)
                    .flatMap(Addresses::file)
                    .ifPresent(target -> byTarget.computeIfAbsent(target.normalize(), unused -> new ArrayList<>())
                            .add(text.substring(Addresses.beforeFragment(text).length())));
            references.all().stream()
                    .filter(reference -> !reference.text().startsWith("#"))
                    .forEach(reference -> add.accept(reference.site(), reference.text()));
            Nodes.textsIn(root.path("$includeFiles")).forEach(included -> add.accept(document.site(), included));
            byTarget.values().forEach(fragments -> fragments.removeIf(String::isEmpty));
        }
        return byTarget;
    }
}
