package org.openapiinterfaces.passes.internal.builtin.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.pass.PassContext;

/** Counts what inlining would copy, before it does: a few small files can otherwise ask for more than any memory. */
final class InlinedSize {

    /** With {@code --bundle}, copying targets in place would make the document too large. */
    static final Problem TOO_MANY = Problem.error(
            "too-many-inlined-nodes",
            "refer to schemas, which are not copied in place, or raise the limit with `--max-alias-nodes`");

    private final IdentityHashMap<JsonNode, ReferenceGraph.Edge> inlined;
    private final IdentityHashMap<JsonNode, Double> sizes = new IdentityHashMap<>();

    private InlinedSize(IdentityHashMap<JsonNode, ReferenceGraph.Edge> inlined) {
        this.inlined = inlined;
    }

    /** Reports the first reference whose target, with all that is inlined into it, passes the limit. */
    static boolean isWithinLimit(
            List<ReferenceGraph.Edge> inOrder,
            IdentityHashMap<JsonNode, ReferenceGraph.Edge> inlined,
            PassContext context) {
        InlinedSize counter = new InlinedSize(inlined);
        long limit = context.limits().aliasNodes();
        Optional<ReferenceGraph.Edge> first = inOrder.stream()
                .filter(edge -> inlined.containsKey(edge.reference().holder())
                        && counter.of(edge.reference().holder()) > limit)
                .findFirst();
        first.ifPresent(edge -> context.report(TOO_MANY.at(
                edge.reference().value(), "inlining this adds more than the limit of " + limit + " nodes")));
        return first.isEmpty();
    }

    private double of(JsonNode node) {
        ReferenceGraph.Edge edge = inlined.get(node);
        double size = 1 + node.valueStream().mapToDouble(this::of).sum();
        if (edge != null && sizes.putIfAbsent(edge.target().value(), 0.0) == null) {
            sizes.put(edge.target().value(), of(edge.target().value()));
        }
        return edge == null ? size : size + sizes.getOrDefault(edge.target().value(), 0.0);
    }
}
