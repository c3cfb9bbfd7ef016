package org.openapiinterfaces.passes.internal.shared.schema;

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

/** Finds which schemas lead to which, along edges that the caller chooses. Each schema is visited once, so loops are safe. */
public final class SchemaGraph {
    private SchemaGraph() {}

    /** The start and all that it leads to. Each schema comes before those that it is the first to lead to. */
    public static List<Site> depthFirst(Site start, Function<Site, List<Site>> edges) {
        return depthFirst(List.of(start), edges);
    }

    /** The same, for several starts. */
    public static List<Site> depthFirst(Collection<Site> starts, Function<Site, List<Site>> edges) {
        return search(starts, edges, Nodes.identitySet());
    }

    /** Each schema once, in their order. */
    public static List<Site> distinct(Collection<Site> schemas) {
        return depthFirst(schemas, schema -> List.of());
    }

    /** The values of the starts, and of all that they lead to. */
    public static Set<JsonNode> reachedFrom(Collection<Site> starts, Function<Site, List<Site>> edges) {
        Set<JsonNode> reached = Nodes.identitySet();
        search(starts, edges, reached);
        return reached;
    }

    private static List<Site> search(Collection<Site> starts, Function<Site, List<Site>> edges, Set<JsonNode> seen) {
        List<Site> found = new ArrayList<>();
        Deque<Site> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            Site site = pending.pop();
            if (seen.add(site.value())) {
                found.add(site);
                List<Site> next = edges.apply(site);
                for (int i = next.size() - 1; i >= 0; i--) {
                    pending.push(next.get(i));
                }
            }
        }
        return found;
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
