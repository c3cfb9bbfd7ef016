package org.openapiinterfaces.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.fge.jsonpatch.JsonPatchException;
import com.github.fge.jsonpatch.mergepatch.JsonMergePatch;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * JSON Merge Patch (RFC 7396) for located trees. The arguments are never changed.
 *
 * <p>The json-patch library reorders keys, rewrites numbers and drops positions. So it merges outlines of the keys
 * that are in question, in which a number stands for each value, and the result is then filled with the original
 * nodes in the original order.
 */
public final class MergePatches {
    private enum Nulls {
        REMOVE,
        REMOVE_FROM_TARGET,
        ARE_VALUES
    }

    private final List<JsonNode> values = new ArrayList<>();
    private final Nulls nulls;

    private MergePatches(Nulls nulls) {
        this.nulls = nulls;
    }

    /** Applies a patch exactly as RFC 7396 says. */
    public static JsonNode apply(JsonNode target, JsonNode patch) {
        return new MergePatches(Nulls.REMOVE).merge(target, patch);
    }

    /** Applies a patch, but takes an object that the target lacks as written, with the nulls in it. */
    public static ObjectNode extend(ObjectNode target, ObjectNode patch) {
        return (ObjectNode) new MergePatches(Nulls.REMOVE_FROM_TARGET).merge(target, patch);
    }

    /** Lays one finished object over another: a null is a value like any other. */
    public static ObjectNode overlay(ObjectNode lower, ObjectNode upper) {
        return (ObjectNode) new MergePatches(Nulls.ARE_VALUES).merge(lower, upper);
    }

    private JsonNode merge(JsonNode target, JsonNode patch) {
        JsonNode patchOutline = patchOutline(target, patch);
        // Where the patch only adds keys, no value is in question, and starting the library would take 70 ms.
        if (values.isEmpty()) {
            return fill(patchOutline, target, patch);
        }
        try {
            return fill(JsonMergePatch.fromJson(patchOutline).apply(targetOutline(target, patch)), target, patch);
        } catch (JsonPatchException e) {
            throw new IllegalStateException("every JSON value is a valid merge patch", e);
        }
    }

    private boolean isInQuestion(JsonNode old, JsonNode patch) {
        return !patch.isMissingNode() && (!old.isMissingNode() || nulls == Nulls.REMOVE || removes(patch));
    }

    private boolean removes(JsonNode patch) {
        return patch.isNull() && nulls != Nulls.ARE_VALUES;
    }

    private JsonNode patchOutline(JsonNode target, JsonNode patch) {
        if (!patch.isObject() || (nulls != Nulls.REMOVE && !target.isObject())) {
            return standIn(patch);
        }
        ObjectNode outline = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> entry : patch.properties()) {
            JsonNode old = target.path(entry.getKey());
            if (isInQuestion(old, entry.getValue())) {
                JsonNode change = patchOutline(old, entry.getValue());
                outline.set(entry.getKey(), removes(entry.getValue()) ? NullNode.instance : change);
            }
        }
        return outline;
    }

    private JsonNode targetOutline(JsonNode target, JsonNode patch) {
        if (!target.isObject() || !patch.isObject()) {
            return standIn(target);
        }
        ObjectNode outline = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> entry : target.properties()) {
            if (patch.has(entry.getKey())) {
                outline.set(entry.getKey(), targetOutline(entry.getValue(), patch.get(entry.getKey())));
            }
        }
        return outline;
    }

    private JsonNode standIn(JsonNode value) {
        values.add(value);
        return IntNode.valueOf(values.size() - 1);
    }

    private JsonNode fill(JsonNode outline, JsonNode target, JsonNode patch) {
        if (!outline.isObject()) {
            return values.get(outline.intValue()).deepCopy();
        }
        ObjectNode merged = Nodes.object(patch);
        Set<String> keys = new LinkedHashSet<>(Nodes.keys(target));
        keys.addAll(Nodes.keys(patch));
        for (String key : keys) {
            if (!isInQuestion(target.path(key), patch.path(key))) {
                merged.set(key, (patch.has(key) ? patch : target).get(key).deepCopy());
            } else if (outline.has(key)) {
                merged.set(key, fill(outline.get(key), target.path(key), patch.path(key)));
            }
        }
        return merged;
    }
}
