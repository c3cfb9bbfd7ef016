package org.openapiinterfaces.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** JSON Merge Patch (RFC 7396) for located trees. Keys keep their order, and numbers their digits. The arguments are never changed. */
public final class MergePatches {
    private enum Nulls {
        REMOVE,
        REMOVE_FROM_TARGET,
        ARE_VALUES
    }

    private MergePatches() {}

    /** Applies a patch exactly as RFC 7396 says. */
    public static JsonNode apply(JsonNode target, JsonNode patch) {
        return merge(target, patch, Nulls.REMOVE);
    }

    /** Applies a patch, but takes an object that the target lacks as written, with the nulls in it. */
    public static ObjectNode extend(ObjectNode target, ObjectNode patch) {
        return (ObjectNode) merge(target, patch, Nulls.REMOVE_FROM_TARGET);
    }

    /** Lays one finished object over another: a null is a value like any other. */
    public static ObjectNode overlay(ObjectNode lower, ObjectNode upper) {
        return (ObjectNode) merge(lower, upper, Nulls.ARE_VALUES);
    }

    private static JsonNode merge(JsonNode target, JsonNode patch, Nulls nulls) {
        if (!patch.isObject() || (nulls != Nulls.REMOVE && !target.isObject())) {
            return patch.deepCopy();
        }
        ObjectNode merged = Nodes.object(patch);
        target.forEachEntry((key, old) -> merged.set(key, patch.has(key) ? old : old.deepCopy()));
        patch.forEachEntry((key, change) -> {
            if (change.isNull() && nulls != Nulls.ARE_VALUES) {
                merged.remove(key);
            } else {
                merged.set(key, merge(target.path(key), change, nulls));
            }
        });
        return merged;
    }
}
