package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;

public final class LocatedText extends TextNode implements Located {
    private final transient Origin origin;

    public LocatedText(String text, Origin origin) {
        super(text);
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public JsonNode copyAt(Origin at) {
        return new LocatedText(textValue(), at);
    }
}
