package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;

@SuppressWarnings("unchecked") // ArrayNode narrows the generic result of deepCopy.
public final class LocatedArray extends ArrayNode implements Located {
    private final transient Origin origin;

    private final transient KeyFilter filter;

    public LocatedArray(Origin origin) {
        this(new Items(), origin);
    }

    private LocatedArray(Items items, Origin origin) {
        super(JsonNodeFactory.instance, items);
        this.filter = items.filter;
        this.origin = origin;
    }

    KeyFilter filter() {
        return filter;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public ArrayNode copyAt(Origin at) {
        LocatedArray copy = new LocatedArray(at);
        for (JsonNode item : this) {
            copy.add(item.<JsonNode>deepCopy());
        }
        return copy;
    }

    @Override
    public ArrayNode deepCopy() {
        return copyAt(origin);
    }
}
