package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import org.jspecify.annotations.Nullable;

/**
 * A Bloom filter of the keys in one object or list, and in all below it. Most walks look for a key that few objects have,
 * and this lets them pass over the rest. It only ever gains keys, so it can err only by saying "maybe".
 */
public final class KeyFilter {
    private static final long EVERY_KEY = -1;

    private long bits;
    /** The filter of the object or list that holds this one, which hears of each new key. */
    private @Nullable KeyFilter holder;

    /** Whether an object at or below {@code node} may have the key. */
    public static boolean mayHold(JsonNode node, String key) {
        KeyFilter filter = of(node);
        long wanted = bitsOf(key);
        return filter == null ? node instanceof ContainerNode : (filter.bits & wanted) == wanted;
    }

    private static @Nullable KeyFilter of(JsonNode node) {
        return node instanceof LocatedObject object
                ? object.filter()
                : node instanceof LocatedArray list ? list.filter() : null;
    }

    private static long bitsOf(String key) {
        int mixed = key.hashCode() * 0x9E3779B9;
        return 1L << (mixed >>> 26) | 1L << (mixed >>> 20 & 63);
    }

    void addKey(String key) {
        add(bitsOf(key));
    }

    /** Nothing would tell of new keys in a plain Jackson node, or in one that has a holder already, so those may hold any. */
    void addValue(JsonNode value) {
        KeyFilter inner = of(value);
        if (inner != null && inner.holder == null) {
            inner.holder = this;
            add(inner.bits);
        } else if (value instanceof ContainerNode) {
            addEveryKey();
        }
    }

    /** Frees a value to be held by another. */
    void release(JsonNode value) {
        KeyFilter inner = of(value);
        if (inner != null && inner.holder == this) {
            inner.holder = null;
        }
    }

    void addAll(KeyFilter other) {
        add(other.bits);
    }

    void addEveryKey() {
        add(EVERY_KEY);
    }

    private void add(long more) {
        for (KeyFilter filter = this; filter != null && (filter.bits & more) != more; filter = filter.holder) {
            filter.bits |= more;
        }
    }
}
