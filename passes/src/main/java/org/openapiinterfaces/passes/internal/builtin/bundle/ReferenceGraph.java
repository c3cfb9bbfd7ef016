package org.openapiinterfaces.passes.internal.builtin.bundle;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** The references that were resolved, and the parts of other files that they lead to. */
final class ReferenceGraph {

    /** Some references lead only to each other. */
    static final Problem LOOP = Problem.error("reference-loop", "replace one of the references with a definition");

    /** A reference and its target, which is seen as the kind that the reference expects. */
    record Edge(Reference reference, Site target, boolean startsInEntry, boolean endsInEntry) {}

    private final List<Edge> edges = new ArrayList<>();
    private final IdentityHashMap<JsonNode, Edge> byHolder = new IdentityHashMap<>();
    private final Set<JsonNode> needed = Nodes.identitySet();
    private final Set<JsonNode> reached = Nodes.identitySet();
    private final List<Site> moved = new ArrayList<>();
    private final List<Site> extraPathItems = new ArrayList<>();

    /** The edges from now on lead to what a document can do without. */
    void startOptionalEdges() {
        edges.forEach(edge -> needed.add(edge.target().value()));
    }

    /** Whether an edge that is not optional leads to a target. */
    boolean isNeeded(Site target) {
        return needed.contains(target.value());
    }

    void add(Edge edge) {
        edges.add(edge);
        if (edge.reference().key().equals("$ref")) {
            byHolder.put(edge.reference().holder(), edge);
        }
    }

    List<Edge> edges() {
        return edges;
    }

    /** The edge of an object's {@code $ref}. */
    Optional<Edge> from(JsonNode holder) {
        return Optional.ofNullable(byHolder.get(holder));
    }

    Optional<Site> targetOf(Reference mapped) {
        return edges.stream()
                .filter(edge -> edge.reference().holder() == mapped.holder()
                        && edge.reference().key().equals(mapped.key()))
                .map(Edge::target)
                .findFirst();
    }

    /** Returns whether a site is reached for the first time. */
    boolean noteReached(Site site, boolean isInEntry) {
        boolean isNew = reached.add(site.value());
        if (isNew && !isInEntry) {
            moved.add(site);
        }
        return isNew;
    }

    boolean isReached(Site site) {
        return reached.contains(site.value());
    }

    /** The objects of one kind that will be copied from other files. */
    List<Site> moved(Kind kind) {
        return moved.stream().filter(site -> site.is(kind)).toList();
    }

    /** The path items of other files that only an {@code operationRef} leads to. */
    List<Site> extraPathItems() {
        return extraPathItems;
    }

    /** The last edge of a chain through objects that are only a reference. The chain stops at the entry document. */
    Edge last(Edge first) {
        Edge edge = first;
        while (!edge.endsInEntry() && onward(edge) != null) {
            edge = requireNonNull(onward(edge));
        }
        return edge;
    }

    private @Nullable Edge onward(Edge edge) {
        return edge.target().value().size() == 1 ? byHolder.get(edge.target().value()) : null;
    }

    /** Reports each loop of bare references, and says whether there is any. */
    boolean reportLoops(Reporter reporter) {
        Set<JsonNode> seen = Nodes.identitySet();
        boolean found = false;
        for (Edge start : edges) {
            List<Edge> chain = new ArrayList<>();
            Edge edge = start.reference().key().equals("$ref") ? start : null;
            for (; edge != null && seen.add(edge.reference().holder()); edge = onward(edge)) {
                chain.add(edge);
            }
            Edge again = edge;
            List<Edge> loop = chain.stream().dropWhile(each -> each != again).toList();
            if (!loop.isEmpty()) {
                found = true;
                String places = loop.stream()
                        .map(each -> Nodes.position(each.reference().value()).toString())
                        .collect(joining(" -> "));
                reporter.report(LOOP.at(
                        loop.get(0).reference().value(), "these references only lead to each other: " + places));
            }
        }
        return found;
    }
}
