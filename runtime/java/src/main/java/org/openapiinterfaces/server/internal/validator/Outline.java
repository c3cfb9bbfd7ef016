package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.JsonTypes;

/**
 * An upper bound on what a schema accepts. It picks the branches of a union that are worth trying, and the words for a mistake.
 *
 * @param listed all the values by {@link JsonEquality#keyOfScalar}, if the schema lists them and none is an object or an array
 */
record Outline(Set<JsonNodeType> types, Optional<Map<Object, JsonNode>> listed) {
    static final Outline ANY = new Outline(Set.copyOf(JsonTypes.BY_NAME.values()), Optional.empty());
    static final Outline NOTHING = ofValues(List.of());

    static Outline ofValues(List<JsonNode> values) {
        Map<Object, JsonNode> listed = new LinkedHashMap<>();
        values.forEach(value -> listed.put(JsonEquality.keyOfScalar(value), value));
        return new Outline(
                values.stream().map(JsonNode::getNodeType).collect(Collectors.toSet()),
                Optional.of(listed).filter(unused -> values.stream().allMatch(JsonNode::isValueNode)));
    }

    boolean allows(JsonNode value) {
        return types.contains(value.getNodeType())
                && (listed.isEmpty() || listed.get().containsKey(JsonEquality.keyOfScalar(value)));
    }

    boolean isOnlyNull() {
        return types.equals(Set.of(JsonNodeType.NULL));
    }

    Outline and(Outline other) {
        if (this == ANY || other == ANY) {
            return this == ANY ? other : this;
        }
        return listed.or(other::listed)
                .map(values -> ofValues(values.values().stream()
                        .filter(value -> allows(value) && other.allows(value))
                        .toList()))
                .orElseGet(() -> new Outline(
                        types.stream().filter(other.types::contains).collect(Collectors.toSet()), Optional.empty()));
    }

    static Outline anyOf(List<Outline> outlines) {
        return outlines.stream().allMatch(each -> each.listed.isPresent())
                ? ofValues(outlines.stream()
                        .flatMap(each -> each.listed.orElseThrow().values().stream())
                        .toList())
                : new Outline(
                        outlines.stream().flatMap(each -> each.types.stream()).collect(Collectors.toSet()),
                        Optional.empty());
    }
}
