package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.tree.Position;

/** Where a node and its key start. Lines and columns are worked out only when a diagnostic needs them. */
public record Origin(@Nullable Source source, int offset, int keyOffset) {
    private static final Origin NONE = new Origin(null, 0, 0);

    public static Origin of(JsonNode node) {
        return node instanceof Located located ? located.origin() : NONE;
    }

    public Position valuePosition() {
        return source == null ? Position.UNKNOWN : source.position(offset);
    }

    public Position keyPosition() {
        return source == null ? Position.UNKNOWN : source.position(keyOffset);
    }
}
