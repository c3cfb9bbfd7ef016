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
     * The request means the alternatives whose branch accepts it, and that list what it sets. Two things favour the stored alternative,
     * because a switch can drop members. It needs to accept only the members that the request could change in it. And if it is among those that the request means, the others do not count.
     */
    static Move of(Target target, JsonNode sent, Method method, Chooser chooser) {
        JsonNode stored = target.stored();
        Choice old = chooser.forStored(stored.isObject() ? target.was() : List.of(), stored);
        Choice all = chooser.byTags(target.now(), JsonNodeFactory.instance.objectNode());
        if (!isUnion(target, sent)) {
            return new Move(old, all, all);
        }
        Predicate<String> isWritableTag = key -> all.alternatives().stream()
                .anyMatch(each ->
                        each.tags().containsKey(key) && chooser.slot(each, key).allows(method));
        // What a request cannot write is ignored, so it must not select an alternative either.
        ObjectNode tags = Values.only(sent, isWritableTag);
        Choice offered = chooser.byTags(target.now(), tags);
        if (target.canStay() && stored.isObject()) {
            // A tag that is set once never changes, and a patch keeps a tag that it could have sent.
            tags.setAll(Values.only(
                    stored,
                    key -> stored.hasNonNull(key)
                            && (old.slot(key).any(Member::isSetOnce)
                                    || (target.merges() && !sent.has(key) && isWritableTag.test(key)))));
        }
        boolean fitsOld = old.alternatives().stream().anyMatch(each -> chooser.accepts(each, sent, method));
        Choice meant = chooser.forSent(
                target.now(),
                sent,
                tags,
                each -> chooser.accepts(each, sent, method)
                        || (!fitsOld
                                && old.alternatives().contains(each)
                                && chooser.accepts(each, effectivePart(target, sent, each, offered, method), method)));
        Choice same = meant.and(old);
        Choice writing = chooser.of(chooser.prefer(meant.alternatives(), sent, slot -> slot.allows(method)));
        // As an `anyOf` allows, the object can also get the members of further alternatives.
        boolean needsMore = same.isEmpty()
                || sent.propertyStream()
                        .map(Map.Entry::getKey)
                        .anyMatch(key -> sent.hasNonNull(key)
                                && !same.slot(key).isListed()
                                && writing.slot(key).isListed()
                                && writing.slot(key).allows(method));
        return new Move(old, offered, needsMore ? same.or(writing) : same);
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
