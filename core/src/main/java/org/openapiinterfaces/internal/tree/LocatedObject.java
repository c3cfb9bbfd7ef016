package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("unchecked") // ObjectNode narrows the generic result of deepCopy.
public final class LocatedObject extends ObjectNode implements Located {
    private final transient CompactMap entries;
    private final transient Origin origin;

    public LocatedObject(Origin origin) {
        this(new CompactMap(), origin);
    }

    private LocatedObject(CompactMap entries, Origin origin) {
        super(JsonNodeFactory.instance, entries);
        this.entries = entries;
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    /** Whether the object is small enough for {@link #keyAt} and {@link #valueAt}. */
    public boolean isFlat() {
        return entries.isFlat();
    }

    /** Whether a value is more than text or a number, so that a walk has to look at it. */
    public boolean isBranchAt(int index) {
        return entries.isBranchAt(index);
    }

    public String keyAt(int index) {
        return entries.keyAt(index);
    }

    public JsonNode valueAt(int index) {
        return entries.valueAt(index);
    }

    // These spare the commonest calls a search of the Map interface.
    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public @Nullable JsonNode get(String key) {
        return entries.valueOf(key);
    }

    @Override
    public boolean has(String key) {
        return entries.valueOf(key) != null;
    }

    @Override
    public JsonNode path(String key) {
        JsonNode value = entries.valueOf(key);
        return value == null ? MissingNode.getInstance() : value;
    }

    @Override
    public ObjectNode copyAt(Origin at) {
        return new LocatedObject(entries.deepCopy(), at);
    }

    @Override
    public ObjectNode deepCopy() {
        return copyAt(origin);
    }
}
