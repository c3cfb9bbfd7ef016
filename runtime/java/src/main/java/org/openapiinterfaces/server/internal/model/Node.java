package org.openapiinterfaces.server.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.server.internal.json.JsonTypes;
import org.openapiinterfaces.server.internal.validator.Schema;

/**
 * What can be at one place in a resource, such as the whole of it or the value of one member. Nodes lead to each other in loops, so
 * {@link ContractReader} makes each empty and defines it once, at start-up.
 */
public final class Node {
    /** That of a member about whose value nothing is known. */
    static final Node UNKNOWN = new Node();

    private Set<JsonNodeType> types = Set.copyOf(JsonTypes.BY_NAME.values());
    private Optional<Schema> scalars = Optional.empty();
    private List<Alternative> objects = List.of();
    private List<Alternative> arrays = List.of();
    private boolean overlaps;

    void define(
            Set<JsonNodeType> allowed,
            Optional<Schema> forScalars,
            List<Alternative> forObjects,
            List<Alternative> forArrays,
            boolean mayOverlap) {
        types = allowed;
        scalars = forScalars;
        objects = forObjects;
        arrays = forArrays;
        overlaps = mayOverlap;
    }

    /** Whether Get allows the type of a value here. Where no response leads, it is whether a request does. */
    public boolean allowsTypeOf(JsonNode value) {
        return types.contains(value.getNodeType());
    }

    /** The same, where a text, a number and a boolean count as one shape. They hold no members, so none can hold a secret. */
    public boolean allowsShapeOf(JsonNode value) {
        return value.isContainerNode()
                ? allowsTypeOf(value)
                : value.isNull()
                        || types.contains(JsonNodeType.STRING)
                        || types.contains(JsonNodeType.NUMBER)
                        || types.contains(JsonNodeType.BOOLEAN);
    }

    /** What a stored text, number or boolean has to fit. It is given only inside a union, where it can tell alternatives apart. */
    public Optional<Schema> scalars() {
        return scalars;
    }

    /** The alternatives for an object or an array. There is one if this is no union, and none if no schema allows that type. */
    public List<Alternative> alternativesFor(JsonNode value) {
        return value.isObject() ? objects : value.isArray() ? arrays : List.of();
    }

    public List<Alternative> objects() {
        return objects;
    }

    /** Whether two of its alternatives may describe the same stored object. A change between them then drops nothing. */
    public boolean overlaps() {
        return overlaps;
    }
}
