package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;

/**
 * Where a pass goes in the chain.
 *
 * @param anchor the name under {@code before} or {@code after}, or a missing node
 */
record Place(Side side, JsonNode anchor) {
    enum Side {
        /** The pass is in the default chain or under {@code passes}, and those stay in their order. */
        AS_LISTED,
        USUAL,
        BEFORE,
        AFTER
    }

    static final Place AS_LISTED = new Place(Side.AS_LISTED, MissingNode.getInstance());
    static final Place USUAL = new Place(Side.USUAL, MissingNode.getInstance());

    boolean hasAnchor() {
        return !anchor.isMissingNode();
    }

    boolean isAfter(String pass) {
        return side == Side.AFTER && anchor.asText().equals(pass);
    }
}
