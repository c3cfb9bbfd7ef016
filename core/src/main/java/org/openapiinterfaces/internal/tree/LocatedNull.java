package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;

public final class LocatedNull extends NullNode implements Located {
    private final transient Origin origin;

    public LocatedNull(Origin origin) {
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public JsonNode copyAt(Origin at) {
        return new LocatedNull(at);
    }
}
