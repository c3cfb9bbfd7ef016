package org.openapiinterfaces.internal.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** The references that the inputs of a batch have into each other. The files are searched once, when a pass first asks. */
final class IncomingReferences {
    private final List<Path> inputs;
    private final Function<Path, Optional<JsonNode>> reader;
    /** For each file that was looked for, the references that it has into each other file. */
    private final Map<Path, Map<Path, List<String>>> bySource = new LinkedHashMap<>();

    IncomingReferences(List<Path> inputs, Function<Path, Optional<JsonNode>> reader) {
        this.inputs =
                inputs.stream().map(input -> input.toAbsolutePath().normalize()).toList();
        this.reader = reader;
    }

    /** What each other file refers to in one input. A file that refers to nothing is listed too, since that can change. */
    Map<Path, List<String>> into(Path input) {
        Path own = input.toAbsolutePath().normalize();
        Map<Path, List<String>> found = new LinkedHashMap<>();
        search().forEach((source, byTarget) -> found.put(source, byTarget.getOrDefault(own, List.of())));
        found.remove(own);
        return found;
    }

    /** The files whose references count: the inputs, and all that they lead to. */
    Set<Path> sources() {
        return search().keySet();
    }

    private synchronized Map<Path, Map<Path, List<String>>> search() {
        Deque<Path> pending = new ArrayDeque<>(bySource.isEmpty() && inputs.size() > 1 ? inputs : List.of());
        while (!pending.isEmpty()) {
            Path file = pending.remove();
            if (!bySource.containsKey(file)) {
                Map<Path, List<String>> byTarget = reader.apply(file).orElse(null) instanceof ObjectNode root
                        ? byTarget(new Document(root, file))
                        : Map.of();
                bySource.put(file, byTarget);
                pending.addAll(byTarget.keySet());
            }
        }
        return bySource;
    }

    /** Each other file that a document includes or refers to, with the pointers into it. */
    static Map<Path, List<String>> byTarget(Document document) {
        Map<Path, List<String>> byTarget = new LinkedHashMap<>();
        References references = new References(document);
        BiConsumer<Site, String> add = (from, text) -> references
                .address(from, text)
                .flatMap(Addresses::file)
                .ifPresent(target -> byTarget.computeIfAbsent(target.normalize(), unused -> new ArrayList<>())
                        .add(text.substring(Addresses.beforeFragment(text).length())));
        references.all().stream()
                .filter(reference -> !reference.text().startsWith("#"))
                .forEach(reference -> add.accept(reference.site(), reference.text()));
        Nodes.textsIn(document.root().path("$includeFiles")).forEach(included -> add.accept(document.site(), included));
        byTarget.values().forEach(fragments -> fragments.removeIf(String::isEmpty));
        return byTarget;
    }
}
