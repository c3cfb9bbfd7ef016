package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.tree.MergePatches;
import org.openapiinterfaces.tree.Nodes;

/**
 * Works out the new value of a resource from a body that has been validated. Make one for each request.
 *
 * <p>The members that a client cannot write are set aside first, and put back last. So the request acts only on the writable part
 * of the resource, which is also the part that Put describes.
 */
final class Update {
    /** What was set aside from one stored object. */
    private record Aside(Place place, Set<String> names) {}

    private final CompiledSchema request;
    private final CompiledSchema get;
    private final List<CompiledSchema> otherRequests;
    private final IdentityHashMap<JsonNode, Aside> asideByObject = new IdentityHashMap<>();
    private final List<Runnable> restorations = new ArrayList<>();

    Update(CompiledSchema request, CompiledSchema get, List<CompiledSchema> otherRequests) {
        this.request = request;
        this.get = get;
        this.otherRequests = otherRequests;
    }

    JsonNode create(JsonNode body) {
        placeOf(body).removeAll(body, Update::isIgnored);
        return body;
    }

    JsonNode replace(JsonNode stored, JsonNode body) {
        writablePart(stored, placeOf(stored));
        compare(body, placeOf(body), stored, body, false);
        restorations.forEach(Runnable::run);
        return body;
    }

    JsonNode patch(JsonNode stored, JsonNode body) {
        JsonNode merged = MergePatches.apply(writablePart(stored, placeOf(stored)), body);
        compare(merged, placeOf(merged), stored, body, true);
        Validation.require(request, merged, Rejection.Reason.INVALID_RESULT);
        restorations.forEach(Runnable::run);
        return merged;
    }

    private Place placeOf(JsonNode value) {
        return Place.of(value, request, get, otherRequests);
    }

    /** A copy of a stored value without what a client cannot write. That includes members that no schema knows, if Put rejects them. */
    private JsonNode writablePart(JsonNode stored, Place place) {
        if (stored.isArray()) {
            ArrayNode copy = JsonNodeFactory.instance.arrayNode(stored.size());
            stored.forEach(item ->
                    copy.add(item.isContainerNode() ? writablePart(item, place.ofItem(copy.size(), item)) : item));
            return copy;
        }
        if (!stored.isObject()) {
            return stored;
        }
        ObjectNode copy = JsonNodeFactory.instance.objectNode();
        stored.forEachEntry((name, held) -> {
            if (place.isReadOnly(name) || place.request().rejects(name)) {
                asideByObject
                        .computeIfAbsent(stored, unused -> new Aside(place, new HashSet<>()))
                        .names()
                        .add(name);
            } else {
                copy.set(name, held.isContainerNode() ? writablePart(held, place.ofProperty(name, held)) : held);
            }
        });
        return copy;
    }

    /**
     * Whether a member of a new value is dropped without an error. A schema can accept a read-only member, for example if it is
     * open. But a member that is left over from another branch of a union has to stay, so that it is reported.
     */
    private static boolean isIgnored(Place place, String name) {
        return place.isReadOnly(name)
                && !(place.request().rejects(name) && place.request().otherBranchDeclares(name));
    }

    /** Walks the new value beside the stored one and the body. It drops what is ignored, and notes what to put back. */
    private void compare(JsonNode value, Place place, JsonNode stored, JsonNode sent, boolean keepsStoredOrder) {
        // An array that was sent replaces the stored one, so its items have nothing in common with the stored items.
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            JsonNode item = value.get(i);
            if (item.isContainerNode()) {
                compare(
                        item,
                        place.ofItem(i, item),
                        sent.isMissingNode() ? stored.path(i) : MissingNode.getInstance(),
                        sent.path(i),
                        keepsStoredOrder);
            }
        }
        if (value instanceof ObjectNode object) {
            for (String name : Nodes.keys(object)) {
                JsonNode held = object.get(name);
                if (sent.has(name)
                        ? isIgnored(place, name)
                        : place.isReadOnly(name) && !place.request().rejects(name)) {
                    object.remove(name);
                } else if (held.isContainerNode()) {
                    compare(held, place.ofProperty(name, held), stored.path(name), sent.path(name), keepsStoredOrder);
                }
            }
            Aside aside = asideByObject.get(stored);
            if (aside != null) {
                aside.names().removeIf(name -> object.has(name) || !stillBelongs(name, aside.place(), place));
                restorations.add(() -> restore(object, stored, aside.names(), keepsStoredOrder));
            }
        }
    }

    /** After a switch to another alternative, a member stays if that has it as read-only too, or if neither knows it. */
    private static boolean stillBelongs(String name, Place before, Place after) {
        return after.request().hasSameBranchesAs(before.request())
                || after.isReadOnly(name)
                || (!before.isReadOnly(name) && after.request().rejects(name));
    }

    private static void restore(ObjectNode object, JsonNode stored, Set<String> names, boolean keepsStoredOrder) {
        Map<String, JsonNode> members = new LinkedHashMap<>();
        stored.forEachEntry((name, held) -> {
            if (names.contains(name) || (keepsStoredOrder && object.has(name))) {
                members.put(name, held);
            }
        });
        object.forEachEntry(members::put);
        object.removeAll().setAll(members);
    }
}
