package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;

@SuppressWarnings("unchecked") // ArrayNode narrows the generic result of deepCopy.
public final class LocatedArray extends ArrayNode implements Located {
    private final transient Origin origin;

    public LocatedArray(Origin origin) {
        super(JsonNodeFactory.instance, new ArrayList<>(2));
        this.origin = origin;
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
