package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.tree.Nodes;

/**
 * Applies a valid request to a stored value. It goes through the members that the request sends, skips those that it may not write, and
 * sets the others in a copy of the stored object. So a member that the request does not name stays as it is. There are two exceptions: PUT
 * removes the writable members that it leaves out, and a {@link Switch} drops members of the old alternative.
 *
 * <p>Make one for each request. The stored value is not changed, and the result shares its untouched parts.
 */
final class Update {
    /** A stored union that a request went into. The request may have changed which alternatives it fits. */
    record TouchedUnion(
            List<String> path,
            List<Place> before,
            List<Place> after,
            JsonNode stored,
            JsonNode sent,
            JsonNode result) {}

    private final Role role;
    private final Chooser chooser;

    /** Whether the result is only compared with the stored value. */
    private final boolean isComparing;

    private final List<String> path = new ArrayList<>();
    private final List<Findings.Mistake> mistakes = new ArrayList<>();
    private final IdentityHashMap<JsonNode, View> kept = new IdentityHashMap<>(2);
    private final List<TouchedUnion> touched = new ArrayList<>();
    private boolean isInUnion;

    /** Whether it is writing an item that continues a stored one. That keeps the write-only members that are not sent. */
    private boolean isContinuing;

    /** Whether a response can show the place that is being written. */
    private boolean isShown = true;

    /** False while writing the members of an object whose switch is not certain. */
    private boolean isAroundCertain = true;

    Update(Role role, Chooser chooser) {
        this(role, chooser, false);
    }

    private Update(Role role, Chooser chooser, boolean isComparing) {
        this.isComparing = isComparing;
        this.role = role;
        this.chooser = chooser;
    }

    /** {@code stored} is a missing node for a new resource. */
    JsonNode apply(JsonNode stored, JsonNode body, Place resource) {
        return apply(stored, body, List.of(resource), List.of(resource), role == Role.PATCH);
    }

    /** What is wrong with the way in which the request keeps or changes an alternative. */
    List<Findings.Mistake> mistakes() {
        return mistakes;
    }

    /** One inside another is listed only if it is an item that continues a stored one. */
    List<TouchedUnion> touchedUnions() {
        return touched;
    }

    /** The objects that have stayed in their alternative of a union, before and after the request, with that alternative. */
    Map<JsonNode, View> keptAlternatives() {
        return kept;
    }

    /**
     * @param before the places of the stored value
     * @param after those of the sent value. They differ from {@code before} below a union that changes its alternative
     * @param merges whether the sent value is a patch. Inside an array it is not
     */
    private JsonNode apply(JsonNode stored, JsonNode sent, List<Place> before, List<Place> after, boolean merges) {
        if (sent.isArray()) {
            return array(stored, sent, before, chooser.forSent(after, sent, role));
        }
        if (!sent.isObject()) {
            return sent;
        }
        View asked = chooser.forSent(after, sent, role);
        if (!stored.isObject()) {
            View view = chooser.writingAll(asked, sent, role);
            return write(JsonNodeFactory.instance.objectNode(), sent, new View(List.of()), view, merges);
        }
        boolean isUnion =
                before.stream().anyMatch(place -> place.alternativesFor(stored).size() > 1);
        if (isUnion && isShown && !isInUnion) {
            isInUnion = true;
            JsonNode result = apply(stored, sent, before, after, merges);
            isInUnion = false;
            touched.add(new TouchedUnion(List.copyOf(path), before, after, stored, sent, result));
            return result;
        }
        View old = chooser.forStored(before, stored);
        View same = asked.and(old);
        if (!same.isEmpty() && addsAlternative(sent, same, asked)) {
            return write(copyOf(stored), sent, old, asked, merges);
        }
        // Below a union that has changed its alternative, the two have no place in common, and there is nothing to stay
        // in.
        boolean mayStay = !Collections.disjoint(before, after);
        if (same.isEmpty() && mayStay) {
            same = chooser.fittingWritablePart(old, after, sent, role);
        }
        if (same.isEmpty() && mayStay) {
            same = chooser.stillMeant(
                    old,
                    asked,
                    sent,
                    role,
                    new Switch(old, asked, isAroundCertain, chooser)
                                    .carry(stored)
                                    .size()
                            < stored.size());
            checkFits(same, sent);
        }
        boolean changesFixedTag = same.isEmpty() && changesFixedTag(stored, sent, old);
        if (changesFixedTag) {
            ObjectNode withStoredTag = copyOf(sent);
            Nodes.keys(sent).stream()
                    .filter(key -> stored.has(key) && old.slot(key).any(Member::isSetOnce))
                    .forEach(key -> withStoredTag.set(key, stored.get(key)));
            checkFits(old, withStoredTag);
        }
        boolean isEcho = isComparing
                && Nodes.keys(sent).stream().allMatch(key -> old.slot(key).any(Member::isKnown));
        if (!same.isEmpty()
                || old.isEmpty()
                || isEcho
                || (merges && (sent.isEmpty() || (mayStay && changesNothing(sent, old))))
                || changesFixedTag) {
            ObjectNode result =
                    write(copyOf(stored), sent, old, same.isEmpty() ? (old.isEmpty() ? asked : old) : same, merges);
            if (isUnion && old.alternatives().size() == 1) {
                kept.put(result, old);
                kept.put(stored, old);
            }
            return result;
        }
        View view = chooser.writingAll(asked, sent, role);
        boolean keepsTag = merges && mayStay && Chooser.keepsTagAgainst(view, old, stored, sent);
        Switch change = new Switch(old, view, isAroundCertain && !keepsTag, chooser);
        boolean wasCertain = isAroundCertain;
        isAroundCertain = change.isCertain();
        ObjectNode result = write(change.carry(stored), sent, old, view, merges);
        isAroundCertain = wasCertain;
        if (merges) {
            change.leftByPatch(result, sent)
                    .forEach(key -> addMistake(key, Findings.Sort.UNEXPECTED, "is not allowed"));
        } else {
            result.remove(change.leftByPut(result, sent).stream()
                    .filter(key -> !isKeptSecret(view.slot(key)) || !isKeptSecret(old.slot(key)))
                    .toList());
        }
        return result;
    }

    /** Validation has found the request to fit another alternative than the one in which it stays. */
    private void checkFits(View staying, JsonNode sent) {
        if (!staying.isEmpty() && !chooser.acceptsWritablePart(staying, sent, role)) {
            mistakes.add(new Findings.Mistake(
                    List.copyOf(path),
                    Findings.Sort.WRONG,
                    "has members of the stored alternative, but does not fit that alternative"));
        }
    }

    /** Whether a request stays in its alternative, and also sets members of another, as an {@code anyOf} allows. */
    private boolean addsAlternative(JsonNode sent, View same, View asked) {
        return asked.alternatives().size() > same.alternatives().size()
                && Nodes.keys(sent).stream()
                        .anyMatch(key -> sent.hasNonNull(key)
                                && !same.slot(key).any(Member::isKnown)
                                && asked.slot(key).any(Member::isKnown)
                                && asked.slot(key).allows(role));
    }

    private static ObjectNode copyOf(JsonNode object) {
        return JsonNodeFactory.instance.objectNode().setAll((ObjectNode) object);
    }

    /** A patch that sends only null, for no member that it may clear, has no reason to leave the alternative. */
    private boolean changesNothing(JsonNode sent, View old) {
        return sent.propertyStream()
                .allMatch(member ->
                        member.getValue().isNull() && !old.slot(member.getKey()).allows(role));
    }

    /** A read-only discriminator is never changed, so the value stays in its alternative. */
    private static boolean changesFixedTag(JsonNode stored, JsonNode sent, View old) {
        return Nodes.keys(sent).stream()
                .anyMatch(key -> stored.hasNonNull(key) && old.slot(key).any(Member::isSetOnce));
    }

    /** Writes the sent members into {@code target}, which starts as the stored object. */
    private ObjectNode write(ObjectNode target, JsonNode sent, View old, View view, boolean merges) {
        if (!merges) {
            target.remove(Nodes.keys(target).stream()
                    .filter(key -> !sent.has(key) && mayRemove(view.slot(key), old, target))
                    .toList());
        }
        sent.forEachEntry((key, value) -> {
            View.Slot slot = view.slot(key);
            if (merges && value.isNull()) {
                clear(target, slot, old);
            } else if (mayWrite(slot, target)) {
                path.add(key);
                boolean wasShown = isShown;
                boolean wasContinuing = isContinuing;
                // A write-only member that is sent is replaced as a whole.
                isContinuing &= !isShown || slot.allows(Role.GET);
                isShown &= slot.allows(Role.GET);
                target.set(
                        key,
                        value.isContainerNode()
                                ? apply(target.path(key), value, old.slot(key).inside(), slot.inside(), merges)
                                : value);
                isShown = wasShown;
                isContinuing = wasContinuing;
                path.remove(path.size() - 1);
            }
        });
        return target;
    }

    /** If the stored value fits several alternatives, it may be of one that has the member and does not let this request write it. */
    private boolean mayRemove(View.Slot slot, View old, JsonNode target) {
        boolean isInDoubt = old.alternatives().size() > 1
                && old.slot(slot.key()).any(member -> member.isKnown() && member.accessOf(role) != Access.ALLOWED);
        return mayWrite(slot, target)
                && !isInDoubt
                && !isKeptSecret(slot)
                && !(isComparing && slot.isAbsent(target.get(slot.key())));
    }

    /** A client cannot send back what it cannot read, so an item that continues a stored one keeps that. */
    private boolean isKeptSecret(View.Slot slot) {
        return isContinuing && slot.any(Member::isKnown) && !slot.allows(Role.GET);
    }

    private boolean mayWrite(View.Slot slot, JsonNode target) {
        return slot.allows(role) && !(target.hasNonNull(slot.key()) && slot.any(Member::isSetOnce));
    }

    /** A patch can also clear a member of the alternative that it leaves. */
    private void clear(ObjectNode target, View.Slot slot, View old) {
        if (mayWrite(slot, target) && slot.any(Member::clearsToNull)) {
            target.putNull(slot.key());
        } else if (mayWrite(slot, target)
                || (!old.isEmpty()
                        && old.alternatives().stream()
                                .anyMatch(each ->
                                        !slot.alternatives().contains(each) && mayWrite(each.slot(slot.key()), target))
                        && !isProtected(slot, old))) {
            target.remove(slot.key());
        }
    }

    /** Whether the value may have been in the new alternative all along, and that one does not let a patch write the member. */
    private boolean isProtected(View.Slot slot, View old) {
        return slot.any(member -> member.accessOf(role) == Access.DENIED)
                && !old.and(new View(slot.alternatives())).isEmpty();
    }

    private JsonNode array(JsonNode stored, JsonNode sent, List<Place> before, View view) {
        if (!isComparing) {
            return isUnchanged(stored, sent, before, view) ? stored : items(stored, sent, before, view);
        }
        // A comparison takes only one of those steps. Both at each level would take exponential time.
        boolean sendsKeys = IntStream.range(0, sent.size())
                .anyMatch(i -> keyOf(sent.get(i), view.item(i)).isPresent());
        if (sendsKeys) {
            return items(stored, sent, before, view);
        }
        return isUnchanged(stored, sent, before, view) ? stored : sent;
    }

    /** Whether an array is the writable part of the stored one, which is so if no item would change the stored item at its position. */
    private boolean isUnchanged(JsonNode stored, JsonNode sent, List<Place> before, View view) {
        if (!stored.isArray() || stored.size() != sent.size()) {
            return false;
        }
        View old = chooser.forStored(before, stored);
        Update trial = new Update(role, chooser, true);
        trial.isContinuing = isContinuing;
        trial.isShown = isShown;

        return IntStream.range(0, sent.size())
                .allMatch(i -> keyOf(sent.get(i), view.item(i)).stream()
                                .allMatch(key -> JsonEquality.areEqual(
                                        sent.get(i).get(key), stored.get(i).path(key)))
                        && JsonEquality.areEqual(
                                stored.get(i),
                                trial.apply(
                                        stored.get(i),
                                        sent.get(i),
                                        old.item(i).inside(),
                                        view.item(i).inside(),
                                        false)));
    }

    /** An item that sends a key continues the stored item that has it. Any other item is new. */
    private JsonNode items(JsonNode stored, JsonNode sent, List<Place> before, View view) {
        View old = chooser.forStored(before, stored);
        StoredItems named = new StoredItems(stored);
        ArrayNode items = JsonNodeFactory.instance.arrayNode(sent.size());
        for (int i = 0; i < sent.size(); i++) {
            JsonNode item = sent.get(i);
            List<Place> places = view.item(i).inside();
            path.add(Integer.toString(i));
            items.add(keyOf(item, view.item(i))
                    .flatMap(key -> positionOf(key, item, named))
                    .map(position -> continued(
                            stored.get(position), item, old.item(position).inside(), places))
                    .orElseGet(() -> apply(MissingNode.getInstance(), item, List.of(), places, false)));
            path.remove(path.size() - 1);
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

    private Optional<Integer> positionOf(String key, JsonNode item, StoredItems named) {
        Optional<Integer> position = named.find(key, item.get(key));
        if (position.isPresent() && named.take(position.get())) {
            return position;
        }
        addMistake(
                key,
                Findings.Sort.WRONG,
                position.isEmpty()
                        ? "is not the key of a stored item; leave it out for a new item"
                        : "is also the key of an earlier item");
        return Optional.empty();
    }

    /** For a member of the object that is being written. */
    private void addMistake(String key, Findings.Sort sort, String detail) {
        mistakes.add(new Findings.Mistake(
                Stream.concat(path.stream(), Stream.of(key)).toList(), sort, detail));
    }

    private JsonNode continued(JsonNode stored, JsonNode sent, List<Place> before, List<Place> after) {
        boolean wasContinuing = isContinuing;
        isContinuing = true;
        JsonNode result = apply(stored, sent, before, after, false);
        isContinuing = wasContinuing;
        if (isInUnion && isShown) {
            // The check of the union around it does not look into an array that has changed.
            touched.add(new TouchedUnion(List.copyOf(path), before, after, stored, sent, result));
        }
        return result;
    }
}
