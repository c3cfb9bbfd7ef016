package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

@SuppressWarnings("unchecked") // ObjectNode narrows the generic result of deepCopy.
public final class LocatedObject extends ObjectNode implements Located {
    private final transient Origin origin;

    public LocatedObject(Origin origin) {
        this(new CompactMap(), origin);
    }

    private LocatedObject(CompactMap entries, Origin origin) {
        super(JsonNodeFactory.instance, entries);
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    /** Whether the values are surely all texts and numbers, so that a walk need not look at them. */
    public boolean isLeaf() {
        return !((CompactMap) _children).mayHaveBranches();
    }

    @Override
    public ObjectNode copyAt(Origin at) {
        return new LocatedObject(((CompactMap) _children).deepCopy(), at);
    }

    @Override
    public ObjectNode deepCopy() {
        return copyAt(origin);
    }
}
