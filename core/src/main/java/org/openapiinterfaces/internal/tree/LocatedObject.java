package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;

@SuppressWarnings("unchecked") // ObjectNode narrows the generic result of deepCopy.
public final class LocatedObject extends ObjectNode implements Located {
    private final transient Origin origin;

    public LocatedObject(Origin origin) {
        // Most objects have two or three keys.
        super(JsonNodeFactory.instance, new LinkedHashMap<>(4));
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public ObjectNode copyAt(Origin at) {
        LocatedObject copy = new LocatedObject(at);
        for (Map.Entry<String, JsonNode> entry : _children.entrySet()) {
            copy._children.put(entry.getKey(), entry.getValue().deepCopy());
        }
        return copy;
    }

    @Override
    public ObjectNode deepCopy() {
        return copyAt(origin);
    }
}
