package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import org.openapiinterfaces.tree.Nodes;

/**
 * Counts how often one expansion copies something that it has copied before.
 *
 * <p>When copies contain further copies, a few shared parts can multiply exponentially. A pass makes one counter for each
 * outermost copy, and stops copying when the repeats pass a limit that ordinary documents do not reach.
 */
public final class RepeatCounter {
    /** After this many repeats, a pass writes a reference instead of another inline copy. */
    public static final int MOST_INLINE = 32;

    private final Set<JsonNode> copied = Nodes.identitySet();
    private int repeats;

    /** Counts one more copy, unless it would be a repeat over the limit. Returns whether the copy may be made. */
    public boolean tryCopy(JsonNode original, int mostRepeats) {
        if (copied.add(original)) {
            return true;
        }
        if (repeats >= mostRepeats) {
            return false;
        }
        repeats++;
        return true;
    }
}
