package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
        // What a request cannot write is ignored, so it must not select an alternative either.
        ObjectNode tags = Values.only(
                sent,
                key -> all.alternatives().stream()
                        .anyMatch(each -> each.tags().containsKey(key)
                                && chooser.slot(each, key).allows(method)));
        Choice offered = chooser.byTags(target.now(), tags);
        addStoredTags(target, sent, old, tags);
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

    /** A tag that is set once never changes, and a patch keeps a tag that it could have sent. */
    private static void addStoredTags(Target target, JsonNode sent, Choice old, ObjectNode tags) {
        for (Alternative alternative : target.canStay() ? old.alternatives() : List.<Alternative>of()) {
            for (String name : alternative.tags().keySet()) {
                Slot slot = old.slot(name);
                if (target.stored().hasNonNull(name)
                        && (slot.any(Member::isSetOnce)
                                || (target.merges() && !sent.has(name) && slot.allows(Method.PATCH)))) {
                    tags.set(name, target.stored().get(name));
                }
            }
        }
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
            boolean hasEffect = target.merges() && value.isNull()
                    ? slot.allows(method) && !held.isMissingNode()
                    : slot.allows(method)
                            || (!slot.isListed()
                                    && offered.alternatives().stream()
                                            .anyMatch(other ->
                                                    chooser.slot(other, key).allows(method)));
            return hasEffect ? value : MissingNode.getInstance();
        });
    }

    boolean switches() {
        return !old.isEmpty() && Collections.disjoint(old.alternatives(), next.alternatives());
    }

    /** Whether the old alternative is known, and the new one is another for sure. */
    boolean isCertain(Target target) {
        return old.isOne()
                && Stream.concat(target.was().stream(), target.now().stream()).noneMatch(Node::overlaps);
    }

    /** The stored alternatives that the tags in the request do not rule out. */
    Choice oldAndOffered() {
        return old.and(offered);
    }
}
