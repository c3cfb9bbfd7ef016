package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;

public final class LocatedBoolean extends BooleanNode implements Located {
    private final transient Origin origin;

    public LocatedBoolean(boolean value, Origin origin) {
        super(value);
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public JsonNode copyAt(Origin at) {
        return new LocatedBoolean(booleanValue(), at);
    }
}
