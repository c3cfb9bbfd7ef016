package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.openapiinterfaces.server.internal.model.Alternative;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;

/**
 * What a request does to the alternative of one object.
 *
 * @param old the alternatives of the stored object; none if there is no such object
 * @param offered those that the tags in the request leave
 * @param next those by which the request is written. The object stays if one of them is in {@code old}, and switches otherwise
 */
record Move(Choice old, Choice offered, Choice next) {
    /**
     * Decides in three steps: which alternatives the tags leave, which of those the request is meant for, and whether the object can stay. For a
     * stored card, the patch <code>{"kind": "bank"}</code> switches in the first step. Without a tag, <code>{"iban": "1", "number": null}</code>
     * switches in the second, and <code>{}</code> fits both, and so stays.
     */
    static Move of(Target target, JsonNode sent, Method method, Chooser chooser) {
        Choice old = chooser.forStored(target.stored().isObject() ? target.was() : List.of(), target.stored());
        Choice all = chooser.byTags(target.now(), JsonNodeFactory.instance.objectNode());
        if (!isUnion(target, sent)) {
            return new Move(old, all, all);
        }
        // What a request cannot write is ignored, so it must not select an alternative either.
        Predicate<String> isWritableTag = key -> all.alternatives().stream()
                .anyMatch(each ->
                        each.tags().containsKey(key) && chooser.slot(each, key).allows(method));
        ObjectNode tags = Values.only(sent, isWritableTag);
        Choice offered = chooser.byTags(target.now(), tags);
        if (target.canStay() && !old.isEmpty()) {
            // A tag that is set once never changes, and a patch keeps a tag that it could have sent.
            tags.setAll(Values.only(
                    target.stored(),
                    key -> target.stored().hasNonNull(key)
                            && (old.slot(key).any(Member::isSetOnce)
                                    || (target.merges() && !sent.has(key) && isWritableTag.test(key)))));
        }

        // A switch can drop members. So if no stored alternative accepts the request, each gets a second chance without
        // what would not affect it.
        boolean fitsOld = old.alternatives().stream().anyMatch(each -> chooser.accepts(each, sent, method));
        JsonNode selecting = old.isEmpty()
                ? sent
                : Values.only(
                        sent,
                        key -> offered.alternatives().stream()
                                .anyMatch(each -> chooser.slot(each, key).allows(method)));
        Choice meant = chooser.forSent(
                target.now(),
                selecting,
                tags,
                each -> chooser.accepts(each, sent, method)
                        || (!fitsOld
                                && old.alternatives().contains(each)
                                && chooser.accepts(each, effectivePart(target, sent, each, offered, method), method)));
        Choice writing = chooser.writing(meant, sent, method, old.isEmpty());

        Choice staying = fitsOld
                        && target.merges()
                        && meant.and(old).isEmpty()
                        && leavesMembers(target.stored(), sent, old, writing)
                ? old.and(offered)
                : meant.and(old);
        // As an `anyOf` allows, an object that stays can also get the members of further alternatives.
        boolean needsMore = staying.isEmpty()
                || sent.propertyStream()
                        .map(Map.Entry::getKey)
                        .anyMatch(key -> sent.hasNonNull(key)
                                && !staying.slot(key).isListed()
                                && writing.slot(key).isListed()
                                && writing.slot(key).allows(method));
        return new Move(old, offered, needsMore ? staying.or(writing) : staying);
    }

    /** Whether a patch leaves members of the old alternative that it could have cleared, and that the open alternatives which it writes do not list. */
    private static boolean leavesMembers(JsonNode stored, JsonNode patch, Choice old, Choice writing) {
        return writing.alternatives().stream().noneMatch(Alternative::isClosed)
                && stored.propertyStream()
                        .map(Map.Entry::getKey)
                        .anyMatch(key -> stored.hasNonNull(key)
                                && !patch.has(key)
                                && old.slot(key).isListed()
                                && old.slot(key).allows(Method.GET)
                                && old.slot(key).allows(Method.PATCH)
                                && !writing.slot(key).isListed());
    }

    static boolean isUnion(Target target, JsonNode sent) {
        return target.now().stream().anyMatch(node -> node.alternativesFor(sent).size() > 1);
    }

    /** A request without what would have no effect on an alternative: its read-only members, and a null that clears nothing. */
    static JsonNode effectivePart(
            Target target, JsonNode sent, Alternative alternative, Choice offered, Method method) {
        Chooser chooser = offered.chooser();
        return Values.map(sent, (key, value) -> {
            Slot slot = chooser.slot(alternative, key);
            JsonNode held = target.stored().path(key);
            if (slot.any(Member::isSetOnce) && !slot.isAbsent(held)) {
                return held;
            }
            if (target.merges() && value.isNull()) {
                return slot.allows(method) && !held.isMissingNode() ? value : MissingNode.getInstance();
            }
            boolean isForAnother = (!slot.isListed() || !slot.any(member -> chooser.fits(member.node(), value)))
                    && offered.alternatives().stream()
                            .map(other -> chooser.slot(other, key))
                            .anyMatch(other -> other.allows(method)
                                    && (!slot.isListed() || other.any(member -> chooser.fits(member.node(), value))));
            return slot.allows(method) || isForAnother ? value : MissingNode.getInstance();
        });
    }

    boolean switches() {
        return !old.isEmpty() && Collections.disjoint(old.alternatives(), next.alternatives());
    }

    /** Whether the old alternative is known, and the new one is another for sure. Inside another switch, that one decides. */
    boolean isCertain(Target target) {
        return !target.canStay() || (old.isOne() && target.now().stream().noneMatch(Node::overlaps));
    }

    /** The stored alternatives that the tags in the request do not rule out. */
    Choice oldAndOffered() {
        return old.and(offered);
    }
}
