package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Reachability among schemas, along the edges that a pass chooses, in time that grows with the edges. */
public final class SchemaGraph {
    private SchemaGraph() {}

    /** The starts, and all that they lead to. */
    public static Set<JsonNode> reachedFrom(Collection<Site> starts, Function<Site, List<Site>> edges) {
        Set<JsonNode> reached = Nodes.identitySet();
        Deque<Site> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            Site next = pending.remove();
            if (reached.add(next.value())) {
                pending.addAll(edges.apply(next));
            }
        }
        return reached;
    }

    /** The schemas that are a goal, or lead to one. */
    public static Set<JsonNode> reaching(Predicate<Site> isGoal, List<Site> schemas, Function<Site, List<Site>> edges) {
        List<Site> goals = schemas.stream().filter(isGoal).toList();
        IdentityHashMap<JsonNode, List<Site>> referrers = new IdentityHashMap<>();
        for (Site schema : goals.isEmpty() ? goals : schemas) {
            for (Site target : edges.apply(schema)) {
                referrers
                        .computeIfAbsent(target.value(), unused -> new ArrayList<>())
                        .add(schema);
            }
        }
        return reachedFrom(goals, site -> referrers.getOrDefault(site.value(), List.of()));
    }
}
