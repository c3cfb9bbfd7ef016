package org.openapiinterfaces.passes.internal.builtin.bundle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Reference.Role;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds the parts of other files that the entry document needs, and records each reference with its target in a {@link ReferenceGraph}.
 *
 * <p>It scans the entry document for references, looks up the target of each, and scans those targets in turn. It does that in two rounds.
 * The first follows the references that the document needs, and a missing target is an error or a warning. The second follows the
 * {@link OptionalReferences}, such as a bare name in a discriminator's mapping. There and beyond, a missing target is only advice.
 */
final class ReferenceFinder {
    private final Document document;
    private final ReferencedFiles sources;
    private final ReferenceGraph graph = new ReferenceGraph();
    private final TargetLookup lookup;
    private final OptionalReferences optional;
    private final MissingTargets missing;

    /** References to OpenAPI objects are followed first, so that a target is first seen as the kind of object that it is. */
    private final Deque<Reference> toObjects = new ArrayDeque<>();

    /** Those from extensions, examples and links, which do not say what their target is. */
    private final Deque<Reference> toAnything = new ArrayDeque<>();

    ReferenceFinder(Document document, ReferencedFiles sources, Reporter reporter) {
        this.document = document;
        this.sources = sources;
        this.lookup = new TargetLookup(document, sources, graph, reporter);
        this.optional = new OptionalReferences(document, sources, lookup, graph);
        this.missing = new MissingTargets(document, sources, lookup, reporter);
    }

    ReferenceGraph explore() {
        scan(document.site());
        followQueued(List.of()).forEach(missing::report);

        graph.startOptionalEdges();
        List<Reference> notFound = List.of();
        for (List<Reference> next = optional.takeNext(); !next.isEmpty(); next = optional.takeNext()) {
            next.forEach(this::queue);
            notFound = followQueued(notFound);
        }
        notFound.forEach(missing::advise);
        return graph;
    }

    /**
     * Follows references until none is queued, and returns those that have no target. A file that is read later can claim an address with
     * {@code $id}, so those references are tried again for as long as anything new is found.
     */
    private List<Reference> followQueued(List<Reference> notFoundEarlier) {
        List<Reference> notFound = new ArrayList<>(notFoundEarlier);
        int edgesBefore;
        do {
            edgesBefore = graph.edges().size();
            notFound.forEach(this::queue);
            notFound.clear();
            while (!toObjects.isEmpty() || !toAnything.isEmpty()) {
                Reference reference = toObjects.isEmpty() ? toAnything.remove() : toObjects.remove();
                // If a file cannot be read, the lookup reports that, and there is nothing more to do.
                TargetLookup.Result result = lookup.find(reference);
                if (result instanceof TargetLookup.Found found) {
                    connect(reference, found.target());
                } else if (result instanceof TargetLookup.Text text) {
                    graph.add(new ReferenceGraph.Edge(
                            reference, text.text(), sources.isInEntry(reference.site()), false));
                } else if (result instanceof TargetLookup.NotFound) {
                    notFound.add(reference);
                }
            }
        } while (graph.edges().size() > edgesBefore);
        return notFound;
    }

    /** Queues the references at and below a site. No object is scanned twice, so loops end. */
    private void scan(Site top) {
        boolean isInEntry = sources.isInEntry(top);
        top.walk(site -> {
            if (!graph.noteReached(site, isInEntry)) {
                return false;
            }
            optional.noteImplied(site);
            for (Reference reference : References.at(site)) {
                if (!lookup.staysAsWritten(reference) && !optional.offer(reference)) {
                    queue(reference);
                }
            }
            return true;
        });
    }

    private void queue(Reference reference) {
        if (reference.expected().isStructure() && reference.role() != Role.OPERATION) {
            toObjects.add(reference);
        } else {
            toAnything.add(reference);
        }
    }

    /** Records a reference with its target, and scans the target if it is in another file. */
    private void connect(Reference reference, Site found) {
        // Another file need not be an OpenAPI document, so only the reference says what its target is.
        boolean standsForTarget = reference.role() != Role.MAPPING
                && reference.role() != Role.OPERATION
                && reference.role() != Role.SECURITY;
        Site target = standsForTarget ? found.asAt(reference.site()) : found.as(reference.expected());
        boolean endsInEntry = sources.isInEntry(target);
        graph.add(new ReferenceGraph.Edge(reference, target, sources.isInEntry(reference.site()), endsInEntry));
        if (!endsInEntry && reference.role() != Role.OPERATION) {
            scan(target);
        } else if (!endsInEntry && !graph.isReached(target)) {
            // A link names an operation that no path has brought in. It can only be copied together with its path item.
            Site pathItem = pathItemOf(target);
            graph.extraPathItems().add(pathItem);
            scan(pathItem);
        }
    }

    private static Site pathItemOf(Site operation) {
        return operation
                .parent()
                .flatMap(parent -> parent.name().equals("additionalOperations") ? parent.parent() : Optional.of(parent))
                .orElseGet(() -> Site.root(Kind.PATH_ITEM, Nodes.object(operation.value())))
                .as(Kind.PATH_ITEM);
    }
}
