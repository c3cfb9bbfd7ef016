package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.openapiinterfaces.server.internal.json.JsonEquality;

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

    /** The position of the stored item that has a value for a key. If there is none, or it is taken, {@code onMistake} gets the reason. */
    Optional<Integer> take(String key, JsonNode value, Consumer<String> onMistake) {
        Integer position = positionsByKey.computeIfAbsent(key, this::positions).get(equality.keyOf(value));
        if (position == null || taken.get(position)) {
            onMistake.accept(
                    position == null
                            ? "is not the key of a stored item; leave it out for a new item"
                            : "is also the key of an earlier item");
            return Optional.empty();
        }
        taken.set(position);
        return Optional.of(position);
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
