package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;

/** Which component schemas extend which through {@code allOf}. A parent's discriminator names them without listing them. */
public final class Inheritance {
    private final IdentityHashMap<JsonNode, List<Site>> children = new IdentityHashMap<>();

    public Inheritance(Document document, SchemaTargets targets) {
        this(document.components("schemas").children(), targets::of);
    }

    public Inheritance(List<Site> components, Function<Site, Optional<Site>> targetOf) {
        for (Site schema : components) {
            for (Site branch : schema.child("allOf").children()) {
                targetOf.apply(branch)
                        .ifPresent(parent -> children.computeIfAbsent(parent.value(), unused -> new ArrayList<>())
                                .add(schema));
            }
        }
    }

    public boolean hasChildren(JsonNode schema) {
        return children.containsKey(schema);
    }

    /** The children, at any depth, of a schema or of the component in whose {@code allOf} it stands. */
    public List<Site> descendants(Site schema) {
        Site parent = schema.keyword().equals("allOf") ? schema.owner().orElse(schema) : schema;
        List<Site> found = new ArrayList<>();
        SchemaGraph.reachedFrom(List.of(parent), next -> {
            found.add(next);
            return children.getOrDefault(next.value(), List.of());
        });
        return found.subList(1, found.size());
    }
}
