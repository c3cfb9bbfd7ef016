package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.model.Alternative;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.validator.Schema;
import org.openapiinterfaces.server.internal.validator.Wording;

/**
 * Applies a valid request to a stored value. It copies each stored object that the request goes into, and sets in that copy the sent members
 * that the request may write, which is promise 2. Everything else stays as it is, which is promises 1 and 4. There are two exceptions: a complete
 * value removes the members that it could write and leaves out, and a switch drops what {@link Carry} drops.
 *
 * <p>Make one for each request. The stored value is not changed, and the result shares its untouched parts.
 */
final class Update {
    private static final String MISFIT = "does not fit the alternative that its discriminator selects";
    private static final String LOST = "belongs to another alternative than the one that this object fits";

    private final Method method;
    private final Chooser chooser;

    /** Whether it only finds out if an array would change. */
    private final boolean isTrial;

    final List<Mistake> mistakes = new ArrayList<>();

    /** The objects of a union that are known to be of one alternative. One that has stayed in it is there as it was, too. */
    final IdentityHashMap<JsonNode, Alternative> decided = new IdentityHashMap<>(2);

    /** Where the items that have a key were in their arrays. */
    final IdentityHashMap<JsonNode, Integer> oldPositions = new IdentityHashMap<>(2);

    Update(Method method, Chooser chooser, boolean isTrial) {
        this.method = method;
        this.chooser = chooser;
        this.isTrial = isTrial;
    }

    /** The value that a target has once {@code sent} is written to it. */
    JsonNode apply(Target target, JsonNode sent) {
        return sent.isObject() ? object(target, sent) : sent.isArray() ? array(target, sent) : sent;
    }

    private ObjectNode object(Target outer, JsonNode sent) {
        Move move = Move.of(outer, sent, method, chooser);
        Target target = move.switches()
                ? outer.switching(move.isCertain(outer), move.oldAndOffered().isEmpty())
                : outer;
        boolean drops = move.switches() && target.around().areCertain();
        JsonNode stored = target.stored().isObject() ? target.stored() : JsonNodeFactory.instance.objectNode();
        ObjectNode result = drops
                ? (ObjectNode) new Carry(chooser).of(stored, move.old(), move.next())
                : JsonNodeFactory.instance.objectNode().setAll((ObjectNode) stored);

        if (!target.merges()) {
            stored.forEachEntry((key, held) -> {
                if (!sent.has(key) && isRemoved(target, move, key, drops)) {
                    result.remove(key);
                }
            });
        }
        sent.forEachEntry((key, value) -> {
            if (!write(target, move, key, value, result) && isLost(target, move, sent, key)) {
                mistakes.add(new Mistake(target.place().child(key), LOST));
            }
        });
        if (drops && target.merges() && !sent.isEmpty()) {
            checkNothingIsLeft(target, move, sent, result);
        }
        if (method != Method.POST && !isTrial && Move.isUnion(target, sent)) {
            checkFit(target, move, sent, result);
        }
        return result;
    }

    /** Sets or clears one member if the request may do that, and returns whether the result is as the request asks. */
    private boolean write(Target target, Move move, String key, JsonNode value, ObjectNode result) {
        Slot slot = move.next().slot(key);
        boolean clears = target.merges() && value.isNull();
        if (!mayWrite(slot, result)) {
            // A patch can also clear a member of the alternative that it leaves.
            if (clears
                    && (move.switches() || !slot.isListed())
                    && mayWrite(move.old().slot(key), result)) {
                result.remove(key);
            }
            return clears && !result.hasNonNull(key);
        }
        if (clears) {
            slot.members().stream()
                    .flatMap(member -> member.whenCleared().stream())
                    .findFirst()
                    .ifPresentOrElse(reset -> result.set(key, reset), () -> result.remove(key));
        } else if (value.isContainerNode()) {
            JsonNode held = result.has(key) ? target.stored().path(key) : MissingNode.getInstance();
            result.set(key, apply(target.member(held, move.old().slot(key), slot), value));
        } else {
            result.set(key, value);
        }
        return true;
    }

    private boolean mayWrite(Slot slot, JsonNode object) {
        return slot.allows(method) && !(object.hasNonNull(slot.key()) && slot.any(Member::isSetOnce));
    }

    /** Whether a complete value that leaves a stored member out removes it. */
    private boolean isRemoved(Target target, Move move, String key, boolean drops) {
        Slot slot = move.next().slot(key);
        Slot old = move.old().slot(key);
        // A client cannot send back what it cannot read, or what counts as absent.
        if ((target.keepsSecrets() && isSecret(slot) && (isSecret(old) || !move.switches()))
                || (isTrial && slot.isAbsent(target.stored().get(key)))
                || slot.any(Member::isSetOnce)) {
            return false;
        }
        if (drops) {
            return slot.allows(method) || (old.isListed() && old.isMutable());
        }
        // If the stored value fits several alternatives, it may be of one that does not let this request write the
        // member.
        boolean isProtected = !move.old().isOne() && old.isListed() && !old.allows(method);
        boolean isKnown =
                move.old().isOne() || move.old().alternatives().stream().noneMatch(Alternative::isIncomplete);
        Slot leaving = move.switches() ? old : move.oldAndOffered().slot(key);
        return !isProtected
                && (slot.allows(method)
                        || (isKnown && !slot.isListed() && leaving.isListed() && leaving.allows(method)));
    }

    private static boolean isSecret(Slot slot) {
        return slot.isListed() && !slot.allows(Method.GET);
    }

    /** Whether a client may have meant a member that was not written, so that ignoring it could lose data. */
    private boolean isLost(Target target, Move move, JsonNode sent, String key) {
        Slot slot = move.next().slot(key);
        boolean clears = target.merges() && sent.get(key).isNull();
        if (!target.around().areAskedFor()
                && !clears
                && !slot.isListed()
                && target.was().stream()
                        .anyMatch(node -> chooser.of(node.objects()).slot(key).isListed())) {
            return true;
        }
        // A POST has no stored alternative to prefer, so only the alternatives that accept it count.
        List<Alternative> rivals = (method == Method.POST ? move.next() : move.offered()).alternatives();
        if (slot.any(Member::isSetOnce)
                || rivals.stream()
                        .map(each -> chooser.slot(each, key))
                        .noneMatch(each -> each.isListed() && each.allows(method))) {
            return false;
        }
        // The answer must not depend on a value that the client cannot read.
        boolean isShown = isTrial || (target.isShown() && move.old().slot(key).allows(Method.GET));
        boolean isSentBack = isShown
                && !move.switches()
                && JsonEquality.areEqual(target.stored().path(key), sent.get(key));
        boolean isValidAndReadOnly = slot.isListed()
                && !slot.any(member -> member.allows(method))
                && move.next().alternatives().stream().anyMatch(each -> chooser.accepts(each, sent, method));
        return !isSentBack && !isValidAndReadOnly;
    }

    /** A patch that switches has to clear the members of the old alternative that the new one cannot have. */
    private void checkNothingIsLeft(Target target, Move move, JsonNode sent, JsonNode result) {
        boolean isClosed = move.next().alternatives().stream().allMatch(Alternative::isClosed);
        result.forEachEntry((key, held) -> {
            Slot old = move.old().slot(key);
            Slot slot = move.next().slot(key);
            if (!sent.has(key)
                    && !held.isNull()
                    && old.isListed()
                    && old.isMutable()
                    && !slot.isMutable()
                    && (isClosed || slot.isListed())) {
                mistakes.add(new Mistake(target.place().child(key), Wording.NOT_ALLOWED));
            }
        });
    }

    /** A tag can put an object in one alternative, although validation accepted the request only for another. */
    private void checkFit(Target target, Move move, JsonNode sent, JsonNode result) {
        if (move.next().alternatives().stream().noneMatch(each -> fits(target, move, sent, each))) {
            mistakes.add(new Mistake(target.place(), MISFIT));
        }
        boolean stays = !move.switches() && !move.old().isEmpty();
        if (move.next().isOne() && (!stays || move.old().isOne())) {
            decided.put(result, move.next().alternatives().get(0));
            if (stays) {
                decided.put(target.stored(), move.next().alternatives().get(0));
            }
        }
    }

    /** What a patch lacks may be in the stored value. */
    private boolean fits(Target target, Move move, JsonNode sent, Alternative alternative) {
        if (chooser.accepts(alternative, sent, method)) {
            return true;
        }
        JsonNode part = Move.effectivePart(target, sent, alternative, move.offered(), method);
        Schema branch = alternative.schemas().get(method);
        return (branch == null || !target.merges())
                ? chooser.accepts(alternative, part, method)
                : chooser.validation().mistakes(branch, part, Integer.MAX_VALUE).stream()
                        .allMatch(mistake -> mistake.sort() == Mistake.Sort.MISSING);
    }

    /** An array that is sent back unchanged stays as it is. Otherwise its items are new, apart from those that name a stored item by its key. */
    private JsonNode array(Target target, JsonNode sent) {
        Choice old = chooser.forStored(target.stored().isArray() ? target.was() : List.of(), target.stored());
        Choice next = chooser.forSent(target.now(), sent, sent, each -> chooser.accepts(each, sent, method));
        // To try an array and then to write it, at each level, would take exponential time.
        if (isTrial
                && IntStream.range(0, sent.size())
                        .anyMatch(i -> keyOf(sent.get(i), next.item(i)).isPresent())) {
            return items(target, sent, old, next);
        }
        if (target.stored().isArray() && target.stored().size() == sent.size()) {
            JsonNode kept = target.around().areCertain()
                    ? new Carry(chooser).of(target.stored(), target.was(), target.now())
                    : target.stored();
            if (IntStream.range(0, sent.size())
                    .allMatch(i -> isUnchanged(
                            target.item(target.stored().get(i), old.item(i), next.item(i), false),
                            sent.get(i),
                            next.item(i),
                            kept.get(i)))) {
                return kept;
            }
        }
        return isTrial ? sent : items(target, sent, old, next);
    }

    private boolean isUnchanged(Target item, JsonNode sent, Slot slot, JsonNode kept) {
        Update trial = new Update(method, chooser, true);
        return keyOf(sent, slot).stream().allMatch(key -> JsonEquality.areEqual(sent.get(key), kept.path(key)))
                && JsonEquality.areEqual(kept, trial.apply(item, sent))
                && trial.mistakes.isEmpty();
    }

    private JsonNode items(Target target, JsonNode sent, Choice old, Choice next) {
        StoredItems named = new StoredItems(target.stored());
        return Values.map(sent, (position, item) -> {
            Slot slot = next.slot(position);
            Optional<Integer> continued = keyOf(item, slot)
                    .flatMap(key -> named.take(
                            key,
                            item.get(key),
                            detail -> mistakes.add(
                                    new Mistake(target.place().child(position).child(key), detail))));
            if (continued.isEmpty()) {
                return apply(target.item(MissingNode.getInstance(), old.slot(position), slot, false), item);
            }
            JsonNode result = apply(
                    target.item(target.stored().get(continued.get()), old.item(continued.get()), slot, true), item);
            oldPositions.put(result, continued.get());
            return result;
        });
    }

    /** The name of the key that an item sends. In a POST a key names nothing. */
    private Optional<String> keyOf(JsonNode item, Slot slot) {
        if (method == Method.POST || !item.isObject()) {
            return Optional.empty();
        }
        Choice choice = chooser.forSent(slot.nodes(), item, item, each -> chooser.accepts(each, item, method));
        return item.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> item.hasNonNull(name) && choice.slot(name).any(Member::isKey))
                .findFirst();
    }
}
