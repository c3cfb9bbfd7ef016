package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * Who may read and write what at one place in a resource, such as the whole of it or the value of one member. This is plain data.
 * {@link AccessModel} works it out from the schemas alone, and no request looks at a schema to decide on access.
 *
 * <p>Places lead to each other in loops, so each is made empty and is then {@linkplain #define defined} once, at start-up.
 */
final class Place {
    private List<Alternative> objects = List.of();
    private List<Alternative> arrays = List.of();
    private boolean showsScalars;

    void define(List<Alternative> forObjects, List<Alternative> forArrays, boolean getAllowsScalars) {
        objects = List.copyOf(forObjects);
        arrays = List.copyOf(forArrays);
        showsScalars = getAllowsScalars;
    }

    /** The alternatives for an object or an array. There is one if this is no union, and none if no schema allows that type. */
    List<Alternative> alternativesFor(JsonNode value) {
        return value.isObject() ? objects : value.isArray() ? arrays : List.of();
    }

    /** Whether Get allows a text, a number or a boolean here. */
    boolean showsScalars() {
        return showsScalars;
    }
}
