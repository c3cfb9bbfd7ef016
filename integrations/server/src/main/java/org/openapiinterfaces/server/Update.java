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
import java.util.function.Predicate;
import org.openapiinterfaces.tree.MergePatches;
import org.openapiinterfaces.tree.Nodes;

/**
 * Works out the new value of a resource from a body that has been validated. Make one for each request.
 *
 * <p>The members that a client cannot write are set aside first, and put back last. So the request acts only on the writable part
 * of the resource, which is also the part that Put describes.
 */
final class Update {
    /** The members of one stored object that were set aside, and those that a client cannot read. */
    private record Guarded(Place place, Set<String> setAside, Set<String> secret) {}

    private final CompiledSchema request;
    private final CompiledSchema get;
    private final List<CompiledSchema> otherRequests;
    private final IdentityHashMap<JsonNode, Guarded> guardedByObject = new IdentityHashMap<>();

    /** The objects that are empty only because all their members were set aside. Put may have no branch for them. */
    private final Set<JsonNode> emptied = Nodes.identitySet();

    /** The keys on the way to the value that {@link #compare} has reached. */
    private final List<String> keys = new ArrayList<>();

    private final Map<String, String> exposed = new LinkedHashMap<>();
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
        new Validation(emptied).require(request, merged, Rejection.Reason.INVALID_RESULT);
        if (!exposed.isEmpty()) {
            throw new Rejection(Rejection.Reason.INVALID_RESULT, exposed);
        }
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
            if (place.isUnreadable(name)) {
                guarded(stored, place).secret().add(name);
            }
            if (place.isReadOnly(name) || place.request().rejects(name)) {
                guarded(stored, place).setAside().add(name);
            } else {
                copy.set(name, held.isContainerNode() ? writablePart(held, place.ofProperty(name, held)) : held);
            }
        });
        return copy;
    }

    private Guarded guarded(JsonNode stored, Place place) {
        return guardedByObject.computeIfAbsent(stored, unused -> new Guarded(place, new HashSet<>(), new HashSet<>()));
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
    private void compare(JsonNode value, Place place, JsonNode stored, JsonNode sent, boolean isPatch) {
        // An array that was sent replaces the stored one, so its items have nothing in common with the stored items.
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            JsonNode item = value.get(i);
            if (item.isContainerNode()) {
                keys.add(Integer.toString(i));
                compare(
                        item,
                        place.ofItem(i, item),
                        sent.isMissingNode() ? stored.path(i) : MissingNode.getInstance(),
                        sent.path(i),
                        isPatch);
                keys.remove(keys.size() - 1);
            }
        }
        if (!(value instanceof ObjectNode object)) {
            return;
        }
        Guarded before = guardedByObject.get(stored);
        for (String name : Nodes.keys(object)) {
            JsonNode held = object.get(name);
            keys.add(name);
            if (sent.has(name)
                    ? isIgnored(place, name)
                    : place.isReadOnly(name) && !place.request().rejects(name)) {
                object.remove(name);
            } else if (before != null
                    && before.secret().contains(name)
                    && !place.isUnreadable(name)
                    && place.request().forProperty(name).isEmpty()
                    && keepsPartOf(stored.get(name), sent.path(name), isPatch)) {
                exposed.put(
                        Rejection.pointer(keys),
                        "is write-only in the old alternative, so the patch must set it to null");
            } else if (held.isContainerNode()) {
                compare(held, place.ofProperty(name, held), stored.path(name), sent.path(name), isPatch);
            }
            keys.remove(keys.size() - 1);
        }
        if (before != null) {
            if (sent.isMissingNode() && object.isEmpty()) {
                emptied.add(object);
            }
            boolean isUntouched = sent.isMissingNode()
                    && place.request().hasSameBranchesAs(before.place().request());
            before.setAside()
                    .removeIf(name ->
                            object.has(name) || !(isUntouched || stillBelongs(name, stored.get(name), before, place)));
            restorations.add(() -> restore(object, stored, before.setAside(), isPatch));
        }
    }

    /** Whether anything of a stored member is in the new value. */
    private static boolean keepsPartOf(JsonNode stored, JsonNode sent, boolean isPatch) {
        return isPatch
                && (sent.isMissingNode()
                        || (sent.isObject()
                                && Nodes.keys(stored).stream()
                                        .anyMatch(name -> keepsPartOf(stored.get(name), sent.path(name), true))));
    }

    /**
     * A union may have changed its alternative. A member stays if the new one has it as read-only too, with a fitting type and
     * without showing a secret. One that no schema knows also stays.
     */
    private static boolean stillBelongs(String name, JsonNode held, Guarded before, Place after) {
        Predicate<CompiledSchema> hasOtherType = schema -> !held.isNull() && !schema.allowsTypeOf(held);
        if ((before.secret().contains(name) && !after.isUnreadable(name))
                || (after.get().anyForProperty(name, hasOtherType)
                        && !before.place().get().anyForProperty(name, hasOtherType))) {
            return false;
        }
        return after.isReadOnly(name)
                || (!before.place().isReadOnly(name) && after.request().rejects(name));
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
