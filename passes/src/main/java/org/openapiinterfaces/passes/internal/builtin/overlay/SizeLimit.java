package org.openapiinterfaces.passes.internal.builtin.overlay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.tree.Limits;

/**
 * Stops an overlay that adds too many nodes, or nests them too deeply. A few {@code copy} actions can double a document many times.
 */
final class SizeLimit {

    /** An overlay would make the document too large or too deep. */
    static final Problem TOO_LARGE = Problem.error(
            "overlay-too-large", "copy less, or raise the limit with `--max-alias-nodes` or `--max-depth`");

    /** A copy of an object or a list takes memory of its own, about this many times what a plain value's does. */
    private static final int CONTAINER_WEIGHT = 10;

    private static final int CHARACTERS_IN_A_NODE = 32;

    private final Limits limits;
    private double added;
    private double mostDepth = Double.POSITIVE_INFINITY;

    SizeLimit(Limits limits) {
        this.limits = limits;
    }

    /** Counts copies before they are made. */
    Optional<Diagnostic> reserve(JsonNode value, int copies, Target query) {
        added += weight(value) * copies;
        mostDepth += height(value);
        return added > limits.aliasNodes()
                ? Optional.of(TOO_LARGE.at(
                        query.written(),
                        "with this action, the overlay adds more than the limit of " + limits.aliasNodes() + " nodes"))
                : Optional.empty();
    }

    /** The document is measured again only when what was added since could have made it too deep. */
    Optional<Diagnostic> checkDepth(JsonNode root, Target query) {
        mostDepth = mostDepth > limits.depth() ? height(root) : mostDepth;
        return mostDepth > limits.depth()
                ? Optional.of(TOO_LARGE.at(
                        query.written(),
                        "this action nests the document deeper than the limit of " + limits.depth() + " levels"))
                : Optional.empty();
    }

    private static double weight(JsonNode node) {
        double weight = node.isContainerNode()
                ? CONTAINER_WEIGHT
                : Math.max(1, node.asText().length() / CHARACTERS_IN_A_NODE);
        for (JsonNode child : node) {
            weight += weight(child);
        }
        return weight;
    }

    private static int height(JsonNode node) {
        int below = 0;
        for (JsonNode child : node) {
            below = Math.max(below, height(child));
        }
        return node.isContainerNode() ? below + 1 : 0;
    }
}
