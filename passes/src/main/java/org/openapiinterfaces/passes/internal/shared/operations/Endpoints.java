package org.openapiinterfaces.passes.internal.shared.operations;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Lists the paths and operations of a document, following references to path items.
 */
public final class Endpoints {
    /** Where the conversion from 3.2 keeps the operations whose methods 3.1 lacks. */
    public static final String KEPT_OPERATIONS = "x-additionalOperations";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    private final Document document;
    private final References references;

    public Endpoints(Document document, References references) {
        this.document = document;
        this.references = references;
    }

    public List<Site> paths() {
        return document.site().child("paths").owned(Kind.PATH_ITEM);
    }

    /** A path by its name, or else one that differs only in the names of its parameters. */
    public Optional<Site> pathLike(String name) {
        Site named = document.site().child("paths").child(name);
        String shape = PLACEHOLDER.matcher(name).replaceAll("{}");
        String start = name.substring(0, Math.max(0, name.indexOf('{')));
        return named.is(Kind.PATH_ITEM)
                ? Optional.of(named)
                : paths().stream()
                        .filter(path -> path.name().startsWith(start)
                                && name.contains("{")
                                && PLACEHOLDER
                                        .matcher(path.name())
                                        .replaceAll("{}")
                                        .equals(shape))
                        .findFirst();
    }

    /** The ids that are served. {@code onRepeat} gets the first operation with an id, and each later one. */
    public Set<String> operationIds(BiConsumer<Site, Site> onRepeat) {
        Map<String, Site> byId = new HashMap<>();
        eachOperation((item, operation) -> {
            JsonNode id = operation.value().path("operationId");
            Site first = id.isTextual() ? byId.putIfAbsent(id.textValue(), operation) : null;
            if (first != null) {
                onRepeat.accept(first, operation);
            }
        });
        return byId.keySet();
    }

    /** Visits each operation of the paths and webhooks, once for each path item that serves it, and those of their callbacks. */
    public void eachOperation(BiConsumer<Site, Site> itemAndOperation) {
        Set<JsonNode> callbacks = Nodes.identitySet();
        Deque<Site> items = new ArrayDeque<>(paths());
        items.addAll(document.site().owned(Kind.PATH_ITEM));
        while (!items.isEmpty()) {
            Site item = items.remove();
            for (Site operation : owned(item, Kind.OPERATION)) {
                itemAndOperation.accept(item, operation);
                for (Site written : operation.owned(Kind.CALLBACK)) {
                    Site callback = references.follow(written);
                    items.addAll(callbacks.add(callback.value()) ? callback.owned(Kind.PATH_ITEM) : List.of());
                }
            }
        }
    }

    /** What a path item has, itself or through its reference. */
    public List<Site> owned(Site item, Kind kind) {
        List<Site> owned = new ArrayList<>(item.owned(kind));
        Site target = references.follow(item);
        if (target != item) {
            target.owned(kind).stream()
                    .filter(part -> kind != Kind.OPERATION || !item.value().has(part.name()))
                    .forEach(owned::add);
        }
        return owned;
    }

    /** The operations under {@link #KEPT_OPERATIONS}. No walk enters them, but they still need their path, tags and security schemes. */
    public static List<Site> keptOperations(Site item) {
        return item.is(Kind.PATH_ITEM) && item.node().has(KEPT_OPERATIONS)
                ? item.child(KEPT_OPERATIONS)
                        .asAt(item.child("additionalOperations"))
                        .owned(Kind.OPERATION)
                : List.of();
    }

    /** The operation that a path has for a method. */
    public Optional<Site> operation(Site path, String method) {
        Site own = path.child(method);
        Site operation = own.is(Kind.OPERATION) ? own : references.follow(path).child(method);
        return operation.is(Kind.OPERATION) ? Optional.of(operation) : Optional.empty();
    }

    public static Set<String> placeholders(String path) {
        Set<String> names = new LinkedHashSet<>();
        for (Matcher placeholder = PLACEHOLDER.matcher(path); placeholder.find(); ) {
            names.add(placeholder.group(1));
        }
        return names;
    }

    /** The name of a parameter that is in the path, if this is one. */
    public Optional<String> pathParameterName(Site parameter) {
        JsonNode written = references.follow(parameter).value();
        return written.path("in").asText().equals("path")
                ? Optional.of(written.path("name").asText())
                : Optional.empty();
    }

    /** The placeholders of a path for which one of its operations has no parameter. */
    public Set<String> undeclaredPlaceholders(Site path) {
        Set<String> undeclared = new LinkedHashSet<>();
        List<String> left = notDeclaredBy(owned(path, Kind.PARAMETER), placeholders(path.name()));
        for (Site operation : left.isEmpty() || isElsewhere(path) ? List.<Site>of() : owned(path, Kind.OPERATION)) {
            if (!isElsewhere(operation)) {
                undeclared.addAll(notDeclaredBy(operation.owned(Kind.PARAMETER), left));
            }
        }
        return undeclared;
    }

    /** A parameter that is in another file may declare any of the names. */
    private List<String> notDeclaredBy(List<Site> parameters, Collection<String> names) {
        List<String> left = new ArrayList<>(names);
        for (Site parameter : parameters) {
            if (isElsewhere(parameter)) {
                return List.of();
            }
            pathParameterName(parameter).ifPresent(left::remove);
        }
        return left;
    }

    /** Whether an object, or its list of parameters, is a reference that cannot be followed here. */
    public boolean isElsewhere(Site site) {
        JsonNode target = references.follow(site).value();
        return target.has("$ref") || target.path("parameters").has("$ref");
    }

    /** Whether an operation can be of a kind, or inside one. */
    public static boolean mayHoldOperations(Kind kind) {
        return kind == Kind.PATHS || kind == Kind.PATH_ITEM || kind == Kind.OPERATION || kind == Kind.CALLBACK;
    }
}
