package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openapiinterfaces.tree.Nodes;

/**
 * Applies a valid request to a stored value. It goes through the members that the request sends, skips those that it may not write, and
 * sets the others in a copy of the stored object. So a member that the request does not name stays as it is. There are two exceptions:
 * PUT removes the writable members that it leaves out, and a {@link Switch} drops members of the old alternative.
 *
 * <p>Make one for each request. The stored value is not changed, and the result shares its untouched parts.
 */
final class Update {
    /** A stored union that a request went into. The request may have changed which alternatives it fits. */
    record TouchedUnion(Target target, JsonNode sent, JsonNode result) {}

    private final Role role;
    private final Chooser chooser;
    private final List<Findings.Mistake> mistakes = new ArrayList<>();
    private final IdentityHashMap<JsonNode, View> kept = new IdentityHashMap<>(2);
    private final List<TouchedUnion> touched = new ArrayList<>();

    Update(Role role, Chooser chooser) {
        this.role = role;
        this.chooser = chooser;
    }

    /** What is wrong with the way in which the request keeps or changes an alternative, or names an item. */
    List<Findings.Mistake> mistakes() {
        return mistakes;
    }

    /** The outermost unions that the request went into, and the items inside them that continue a stored one. */
    List<TouchedUnion> touchedUnions() {
        return touched;
    }

    /** The objects that have stayed in their alternative of a union, before and after the request, with that alternative. */
    Map<JsonNode, View> keptAlternatives() {
        return kept;
    }

    /** The value that a target has once {@code sent} is written to it. */
    JsonNode apply(Target target, JsonNode sent) {
        if (sent.isArray()) {
            return array(target, sent, chooser.forSent(target.after(), sent, role));
        }
        if (!sent.isObject()) {
            return sent;
        }
        JsonNode stored = target.stored();
        if (!stored.isObject()) {
            View view = chooser.writingAll(chooser.forSent(target.after(), sent, role), sent, role);
            return write(target, JsonNodeFactory.instance.objectNode(), sent, new View(List.of()), view);
        }
        boolean isUnion = target.before().stream()
                .anyMatch(place -> place.alternativesFor(stored).size() > 1);
        JsonNode result = object(target, sent, isUnion);
        if (isUnion && target.isShown() && !target.isInUnion()) {
            touched.add(new TouchedUnion(target, sent, result));
        }
        return result;
    }

    private ObjectNode object(Target target, JsonNode sent, boolean isUnion) {
        View old = chooser.before(target.before(), target.stored());
        Transition transition = TransitionRules.decide(target, sent, old, role, chooser);
        if (transition instanceof Transition.Switches switches) {
            return switched(target.forMembers(isUnion, switches.change().isCertain()), sent, old, switches);
        }
        if (transition instanceof Transition.Stays stays && !stays.fits()) {
            mistakes.add(new Findings.Mistake(
                    target.path(),
                    Findings.Sort.WRONG,
                    "has members of the stored alternative, but does not fit that alternative"));
        }
        ObjectNode copy = JsonNodeFactory.instance.objectNode().setAll((ObjectNode) target.stored());
        ObjectNode result = write(target.forMembers(isUnion, target.isCertain()), copy, sent, old, transition.view());
        if (transition instanceof Transition.Stays
                && isUnion
                && old.alternatives().size() == 1) {
            kept.put(result, old);
            kept.put(target.stored(), old);
        }
        return result;
    }

    private ObjectNode switched(Target target, JsonNode sent, View old, Transition.Switches switches) {
        Switch change = switches.change();
        ObjectNode result = write(target, change.carry(target.stored()), sent, old, switches.view());
        if (target.mode() == Target.Mode.MERGE) {
            change.leftByPatch(result, sent)
                    .forEach(key -> mistakes.add(
                            new Findings.Mistake(target.pathTo(key), Findings.Sort.UNEXPECTED, "is not allowed")));
        } else {
            result.remove(change.leftByPut(result, sent).stream()
                    .filter(key ->
                            !(isKeptSecret(target, switches.view().slot(key)) && isKeptSecret(target, old.slot(key))))
                    .toList());
        }
        return result;
    }

    /** Writes the sent members into {@code result}, which starts as the stored object. */
    private ObjectNode write(Target target, ObjectNode result, JsonNode sent, View old, View view) {
        boolean merges = target.mode() == Target.Mode.MERGE;
        if (!merges) {
            result.remove(Nodes.keys(result).stream()
                    .filter(key -> !sent.has(key) && mayRemove(target, view.slot(key), old, result))
                    .toList());
        }
        sent.forEachEntry((key, value) -> {
            View.Slot slot = view.slot(key);
            if (merges && value.isNull()) {
                clear(result, slot, old);
            } else if (mayWrite(slot, result)) {
                result.set(
                        key,
                        value.isContainerNode()
                                ? apply(target.member(result.path(key), old.slot(key), slot), value)
                                : value);
            }
        });
        return result;
    }

    /** If the stored value fits several alternatives, it may be of one that has the member and does not let this request write it. */
    private boolean mayRemove(Target target, View.Slot slot, View old, JsonNode object) {
        boolean isInDoubt = old.alternatives().size() > 1
                && old.slot(slot.key()).any(member -> member.isKnown() && member.accessOf(role) != Access.ALLOWED);
        return mayWrite(slot, object)
                && !isInDoubt
                && !isKeptSecret(target, slot)
                && !(target.mode() == Target.Mode.COMPARE && slot.isAbsent(object.get(slot.key())));
    }

    /** A client cannot send back what it cannot read, so an item that continues a stored one keeps that. */
    private static boolean isKeptSecret(Target target, View.Slot slot) {
        return target.isInKeyedItem() && slot.any(Member::isKnown) && !slot.allows(Role.GET);
    }

    private boolean mayWrite(View.Slot slot, JsonNode object) {
        return slot.allows(role) && !(object.hasNonNull(slot.key()) && slot.any(Member::isSetOnce));
    }

    /** A patch can also clear a member of the alternative that it leaves. */
    private void clear(ObjectNode object, View.Slot slot, View old) {
        if (mayWrite(slot, object) && slot.any(Member::clearsToNull)) {
            object.putNull(slot.key());
        } else if (mayWrite(slot, object)
                || (old.alternatives().stream()
                                .anyMatch(each ->
                                        !slot.alternatives().contains(each) && mayWrite(each.slot(slot.key()), object))
                        && !isProtected(slot, old))) {
            object.remove(slot.key());
        }
    }

    /** Whether the value may have been in the new alternative all along, and that one does not let a patch write the member. */
    private boolean isProtected(View.Slot slot, View old) {
        return slot.any(member -> member.accessOf(role) == Access.DENIED)
                && !old.and(new View(slot.alternatives())).isEmpty();
    }

    private JsonNode array(Target target, JsonNode sent, View view) {
        if (target.mode() != Target.Mode.COMPARE) {
            return isUnchanged(target, sent, view) ? target.stored() : items(target, sent, view);
        }
        // To compare an array and then to write it, at each level, would take exponential time.
        if (IntStream.range(0, sent.size())
                .anyMatch(i -> keyOf(sent.get(i), view.item(i)).isPresent())) {
            return items(target, sent, view);
        }
        return isUnchanged(target, sent, view) ? target.stored() : sent;
    }

    /** Whether an array is the writable part of the stored one, which is so if no item would change the stored item at its position. */
    private boolean isUnchanged(Target target, JsonNode sent, View view) {
        JsonNode stored = target.stored();
        if (!stored.isArray() || stored.size() != sent.size()) {
            return false;
        }
        View old = chooser.before(target.before(), stored);
        Update trial = new Update(role, chooser);
        return IntStream.range(0, sent.size())
                .allMatch(i -> keyOf(sent.get(i), view.item(i)).stream()
                                .allMatch(key -> JsonEquality.areEqual(
                                        sent.get(i).get(key), stored.get(i).path(key)))
                        && JsonEquality.areEqual(
                                stored.get(i),
                                trial.apply(
                                        target.comparedItem(stored.get(i), old.item(i), view.item(i)), sent.get(i))));
    }

    /** An item that sends a key continues the stored item that has it. Any other item is new. */
    private JsonNode items(Target target, JsonNode sent, View view) {
        View old = chooser.before(target.before(), target.stored());
        StoredItems named = new StoredItems(target.stored());
        ArrayNode items = JsonNodeFactory.instance.arrayNode(sent.size());
        for (int i = 0; i < sent.size(); i++) {
            JsonNode item = sent.get(i);
            View.Slot slot = view.item(i);
            Target asNew = target.newItem(slot);
            items.add(keyOf(item, slot)
                    .flatMap(key -> named.take(
                            key,
                            item.get(key),
                            detail ->
                                    mistakes.add(new Findings.Mistake(asNew.pathTo(key), Findings.Sort.WRONG, detail))))
                    .map(position ->
                            continued(target.keyedItem(target.stored().get(position), old.item(position), slot), item))
                    .orElseGet(() -> apply(asNew, item)));
        }
        return items;
    }

    /** The name of the key that an item sends. In a POST a key names nothing. */
    private Optional<String> keyOf(JsonNode item, View.Slot slot) {
        if (role == Role.POST || !item.isObject()) {
            return Optional.empty();
        }
        View view = chooser.forSent(slot.inside(), item, role);
        return Nodes.keys(item).stream()
                .filter(name -> item.hasNonNull(name) && view.slot(name).any(Member::isKey))
                .findFirst();
    }

    private JsonNode continued(Target item, JsonNode sent) {
        JsonNode result = apply(item, sent);
        if (item.isInUnion() && item.isShown()) {
            // The check of the union around it does not look into an array that has changed.
            touched.add(new TouchedUnion(item, sent, result));
        }
        return result;
    }
}
