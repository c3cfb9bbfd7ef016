package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.Pointer;

/** Finds the places at which two values differ. A member that is null counts as absent. */
public final class Changes {
    private Changes() {}

    /** The sorted JSON Pointers of the members that differ. It goes into the objects that both values have, and not into arrays. */
    public static List<String> between(JsonNode before, JsonNode after) {
        List<String> places = new ArrayList<>();
        add(before, after, Pointer.ROOT, places);
        places.sort(null);
        return List.copyOf(places);
    }

    private static void add(JsonNode before, JsonNode after, Pointer place, List<String> places) {
        if (before.isObject() && after.isObject()) {
            keysOf(before, after).forEach(key -> add(before.path(key), after.path(key), place.child(key), places));
        } else if (!areSame(before, after)) {
            places.add(place.toString());
        }
    }

    static boolean areSame(JsonNode one, JsonNode other) {
        if (one.isObject() && other.isObject()) {
            return keysOf(one, other).stream().allMatch(key -> areSame(one.path(key), other.path(key)));
        }
        if (one.isArray() && other.isArray()) {
            return one.size() == other.size()
                    && IntStream.range(0, one.size()).allMatch(i -> areSame(one.get(i), other.get(i)));
        }
        return (isNothing(one) && isNothing(other)) || JsonEquality.areEqual(one, other);
    }

    static boolean isNothing(JsonNode value) {
        return value.isNull() || value.isMissingNode();
    }

    /** The keys of two objects, with those of the first in front. */
    static Set<String> keysOf(JsonNode one, JsonNode other) {
        Set<String> keys = new LinkedHashSet<>();
        Stream.of(one, other).forEach(object -> object.forEachEntry((key, held) -> keys.add(key)));
        return keys;
    }
}
