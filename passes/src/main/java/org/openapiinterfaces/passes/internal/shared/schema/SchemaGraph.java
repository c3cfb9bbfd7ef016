package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds which schemas lead to which. The caller gives the edges, usually those that {@code SchemaIndex.edges} selects. Each schema is
 * visited once, so loops are safe.
 */
public final class SchemaGraph {
    private SchemaGraph() {}

    /** The start and all that it leads to. Each schema comes before those that it is the first to lead to. */
    public static List<Site> depthFirst(Site start, Function<Site, List<Site>> edges) {
        return depthFirst(List.of(start), edges);
    }

    /** The same, for several starts. */
    public static List<Site> depthFirst(Collection<Site> starts, Function<Site, List<Site>> edges) {
        return search(starts, edges, Site::value, Nodes.identitySet());
    }

    /** The same for any graph. Vertices with equal keys count as one. */
    public static <V, K> List<V> depthFirst(Collection<V> starts, Function<V, List<V>> edges, Function<V, K> key) {
        return search(starts, edges, key, new HashSet<>());
    }

    /** Each schema once, in their order. */
    public static List<Site> distinct(Collection<Site> schemas) {
        return depthFirst(schemas, schema -> List.of());
    }

    /** The values of some sites, in a new set that tells nodes apart by identity. */
    public static Set<JsonNode> valuesOf(Collection<Site> sites) {
        Set<JsonNode> values = Nodes.identitySet();
        for (Site site : sites) {
            values.add(site.value());
        }
        return values;
    }

    /** The values of the starts, and of all that they lead to. */
    public static Set<JsonNode> reachedFrom(Collection<Site> starts, Function<Site, List<Site>> edges) {
        Set<JsonNode> reached = Nodes.identitySet();
        search(starts, edges, Site::value, reached);
        return reached;
    }

    /** The schemas that are a goal, or lead to one. */
    public static Set<JsonNode> reaching(Predicate<Site> isGoal, List<Site> schemas, Function<Site, List<Site>> edges) {
        return reaching(isGoal, schemas, edges, Site::value);
    }

    /** The same for any graph. {@code identity} gives the one object that stands for a vertex. */
    public static <V, I> Set<I> reaching(
            Predicate<V> isGoal,
            Collection<V> all,
            Function<V, ? extends Collection<V>> edges,
            Function<V, I> identity) {
        List<V> goals = all.stream().filter(isGoal).toList();
        IdentityHashMap<I, List<V>> referrers = new IdentityHashMap<>();
        for (V vertex : goals.isEmpty() ? goals : all) {
            for (V target : edges.apply(vertex)) {
                referrers
                        .computeIfAbsent(identity.apply(target), unused -> new ArrayList<>())
                        .add(vertex);
            }
        }
        Set<I> reached = Collections.newSetFromMap(new IdentityHashMap<>());
        search(goals, vertex -> referrers.getOrDefault(identity.apply(vertex), List.of()), identity, reached);
        return reached;
    }

    private static <V, I> List<V> search(
            Collection<V> starts, Function<V, List<V>> edges, Function<V, I> identity, Set<I> seen) {
        List<V> found = new ArrayList<>();
        Deque<V> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            V vertex = pending.pop();
            if (seen.add(identity.apply(vertex))) {
                found.add(vertex);
                List<V> next = edges.apply(vertex);
                for (int i = next.size() - 1; i >= 0; i--) {
                    pending.push(next.get(i));
                }
            }
        }
        return found;
    }
}
