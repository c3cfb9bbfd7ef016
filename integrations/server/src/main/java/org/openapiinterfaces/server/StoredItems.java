package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the item of a stored array that an item of a request names by its key. Each can be named once. */
final class StoredItems {
    private final JsonNode stored;
    private final JsonEquality equality = new JsonEquality();
    private final Map<String, Map<String, Integer>> positionsByKey = new HashMap<>();
    private final BitSet taken = new BitSet();

    /** {@code stored} need not be an array. Then it has no items. */
    StoredItems(JsonNode stored) {
        this.stored = stored;
    }

    /** The position of the stored item that has a value for a key. */
    Optional<Integer> find(String key, JsonNode value) {
        return Optional.ofNullable(
                positionsByKey.computeIfAbsent(key, this::positions).get(equality.keyOf(value)));
    }

    /** Returns false if an earlier item has named it. */
    boolean take(int position) {
        boolean isFree = !taken.get(position);
        taken.set(position);
        return isFree;
    }

    private Map<String, Integer> positions(String key) {
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; stored.isArray() && i < stored.size(); i++) {
            if (stored.get(i).hasNonNull(key)) {
                positions.putIfAbsent(equality.keyOf(stored.get(i).get(key)), i);
            }
        }
        return positions;
    }
}
