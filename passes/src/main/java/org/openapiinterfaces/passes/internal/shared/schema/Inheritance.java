package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Finds the component schemas that extend a schema through {@code allOf}. Its discriminator can select them by name. */
public final class Inheritance {
    private final IdentityHashMap<JsonNode, List<Site>> children = new IdentityHashMap<>();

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

    /** The children, at any depth, of a schema or of the component that has it in its {@code allOf}. */
    public List<Site> descendants(Site schema) {
        Site parent = Schemas.whole(schema);
        List<Site> found = new ArrayList<>(List.of(parent));
        Set<JsonNode> seen = Nodes.identitySet();
        seen.add(parent.value());
        // Children come before grandchildren, which is the order in which a mapping lists them.
        for (int i = 0; i < found.size(); i++) {
            children.getOrDefault(found.get(i).value(), List.of()).stream()
                    .filter(child -> seen.add(child.value()))
                    .forEach(found::add);
        }
        return found.subList(1, found.size());
    }
}
