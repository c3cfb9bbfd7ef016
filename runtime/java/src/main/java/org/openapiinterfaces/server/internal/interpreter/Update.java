package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.model.Alternative;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.validator.Schema;
import org.openapiinterfaces.server.internal.validator.Wording;

/**
 * Applies a valid request to a stored value. It copies each stored object that the request goes into, and sets in that copy the sent members
 * that the request may write. So a request writes nothing else, and what it does not name stays as it is. There are three exceptions. A complete
 * value removes the members that it could write and leaves out. A switch drops what {@link Carry} drops. And a member that Get requires is filled in.
 *
 * <p>Make one for each request. The stored value is not changed, and the result shares its untouched parts.
 */
final class Update {
    private static final String MISFIT = "does not fit the alternative that its discriminator selects";
    private static final String LOST = "belongs to another alternative than the one that this object fits";

    private static final int COST_OF_FILLING_IN = 30;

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
        return sent.isObject()
                ? object(target, sent)
                : sent.isArray() ? new ArrayUpdate(this, method, chooser, isTrial).apply(target, sent) : sent;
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
        if (!target.merges() || move.old().isEmpty() || move.switches()) {
            fillIn(target, move.next(), result);
        }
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

    /** Gives a complete or new object what Get requires and the request has left out, if all its alternatives agree on that. */
    private void fillIn(Target target, Choice next, ObjectNode result) {
        for (Map.Entry<String, JsonNode> member : next.isEmpty()
                ? Set.<Map.Entry<String, JsonNode>>of()
                : next.alternatives().get(0).whenOmitted().entrySet()) {
            String key = member.getKey();
            Slot slot = next.slot(key);
            // An item that is sent back as it is stored stays so, also if it is old and lacks the member.
            if (slot.allows(method)
                    && slot.isAbsent(result.path(key))
                    && !(isTrial && slot.isAbsent(target.stored().path(key)))
                    && next.alternatives().stream()
                            .allMatch(each -> JsonEquality.areEqual(
                                    member.getValue(),
                                    each.whenOmitted().getOrDefault(key, MissingNode.getInstance())))) {
                chooser.budget().spend(COST_OF_FILLING_IN);
                result.set(key, member.getValue());
            }
        }
    }

    private boolean mayWrite(Slot slot, JsonNode object) {
        return slot.allows(method) && !(object.hasNonNull(slot.key()) && slot.any(Member::isSetOnce));
    }

    /** Whether a complete value that leaves a stored member out removes it. */
    private boolean isRemoved(Target target, Move move, String key, boolean drops) {
        Slot slot = move.next().slot(key);
        Slot old = move.old().slot(key);
        // An omitted secret stays only in an item that continues a stored one. Elsewhere PUT removes it.
        boolean isKeptSecret = target.keepsSecrets() && slot.isSecret() && (old.isSecret() || !move.switches());
        if (isKeptSecret || (isTrial && slot.isAbsent(target.stored().get(key))) || slot.any(Member::isSetOnce)) {
            return false;
        }
        if (drops) {
            return slot.allows(method) || (old.isListed() && old.isMutable());
        }
        boolean isInDoubt = !move.old().isOne();
        if (isInDoubt && old.isListed() && !old.allows(method)) {
            // The object may be of an alternative that does not let this request write the member.
            return false;
        }
        if (slot.allows(method) || slot.isListed()) {
            return slot.allows(method);
        }
        // The member is of another stored alternative. It is removed too, unless it could be an unknown member of one
        // that is incomplete.
        Slot inOther = move.switches() ? old : move.oldAndOffered().slot(key);
        return inOther.isListed()
                && inOther.allows(method)
                && !(isInDoubt && move.old().alternatives().stream().anyMatch(Alternative::isIncomplete));
    }

    /**
     * Whether to reject a member that was not written. Ignoring a member is right if it is read-only, or if no schema declares it. It is wrong if the
     * client may have meant another alternative, in which the member would have been written. Suppose that {@code name} is
     * read-only in the stored alternative, and writable in another. Then a patch with a new name is rejected, and one that sends the stored name back is not.
     */
    private boolean isLost(Target target, Move move, JsonNode sent, String key) {
        Slot slot = move.next().slot(key);
        // A request that is wrong for the stored alternative can be valid for an open one. That must not pass for a
        // switch.
        boolean isOfOldAlternative = (!slot.isListed()
                        || (move.switches() && move.old().slot(key).allows(method) && !slot.allows(method)))
                && !(target.merges() && sent.get(key).isNull())
                && target.was().stream()
                        .anyMatch(node -> chooser.of(node.objects()).slot(key).isListed());
        if (isOfOldAlternative && !target.around().areAskedFor()) {
            return true;
        }
        // A POST has no stored alternative to prefer, so only the alternatives that accept it count.
        boolean anotherWouldWriteIt = (method == Method.POST ? move.next() : move.offered())
                .alternatives().stream()
                        .map(each -> chooser.slot(each, key))
                        .anyMatch(each -> each.isListed() && each.allows(method));
        if (!anotherWouldWriteIt || slot.any(Member::isSetOnce)) {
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
}
