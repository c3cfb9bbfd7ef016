package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.tree.Nodes;

/**
 * Carries a stored object over from one alternative of a union to another.
 *
 * <p>A client can clear the members that it can both read and write. It cannot clear the others, so they are dropped, unless the new
 * alternative has them with the same access. A key that the old alternative does not know is the server's own, and stays.
 */
final class Switch {
    private final Chooser chooser;
    private final View old;
    private final View next;
    private final boolean isCertain;

    /** {@code isAroundCertain} is false inside an object whose own switch is not certain. */
    Switch(View old, View next, boolean isAroundCertain, Chooser chooser) {
        this.chooser = chooser;
        this.old = old;
        this.next = next;
        this.isCertain = isAroundCertain
                && old.alternatives().size() == 1
                && Stream.concat(old.alternatives().stream(), next.alternatives().stream())
                        .allMatch(Alternative::isDistinct);
    }

    /** Whether the old alternative is known, and the new one is another for sure. Nothing is dropped otherwise. */
    boolean isCertain() {
        return isCertain;
    }

    /** A copy without the members that are dropped. */
    ObjectNode carry(JsonNode stored) {
        return isCertain
                ? carryMembers(stored, old, next)
                : JsonNodeFactory.instance.objectNode().setAll((ObjectNode) stored);
    }

    private ObjectNode carryMembers(JsonNode stored, View old, View next) {
        ObjectNode copy = JsonNodeFactory.instance.objectNode();
        stored.forEachEntry((key, held) -> {
            View.Slot before = old.slot(key);
            View.Slot after = next.slot(key);
            boolean hasSameAccess = after.any(Member::isKnown)
                    && before.allows(Role.GET) == after.allows(Role.GET)
                    && isWritable(before) == isWritable(after)
                    // A value that neither alternative has room for is an old mistake, and no reason to drop it.
                    && (hasRoomFor(held, after) || !hasRoomFor(held, before));
            if (!before.any(Member::isKnown) || (before.allows(Role.GET) && isWritable(before)) || hasSameAccess) {
                copy.set(key, after.any(Member::isKnown) ? carryInside(held, before, after) : held);
            }
        });
        return copy;
    }

    /** Two alternatives can have a member of the same name, with different members inside. */
    private JsonNode carryInside(JsonNode held, View.Slot before, View.Slot after) {
        if (!held.isContainerNode() || before.inside().equals(after.inside())) {
            return held;
        }
        View old = chooser.before(before.inside(), held);
        View next = chooser.forStored(after.inside(), held);
        JsonNode copy = held.isObject() ? carryMembers(held, old, next) : carryItems(held, old, next);
        chooser.noteCopy(copy, old);
        return copy;
    }

    private ArrayNode carryItems(JsonNode held, View old, View next) {
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        IntStream.range(0, held.size()).forEach(i -> items.add(carryInside(held.get(i), old.item(i), next.item(i))));
        return items;
    }

    private static boolean isWritable(View.Slot slot) {
        return slot.allows(Role.PATCH) || slot.allows(Role.PUT);
    }

    private boolean hasRoomFor(JsonNode held, View.Slot slot) {
        return held.isNull()
                || (held.isContainerNode()
                        ? !chooser.forStored(slot.inside(), held).isEmpty()
                        : slot.any(member ->
                                member.schemas().stream().allMatch(schema -> new Validation(0).accepts(schema, held))));
    }

    /** The members of the old alternative that a patch has neither sent nor cleared, and that the new one cannot take from a client. */
    List<String> leftByPatch(JsonNode result, JsonNode sent) {
        // An open alternative takes them from a patch, as it does any other key.
        boolean isClosed = next.alternatives().stream()
                .allMatch(each ->
                        each.closedIn().contains(each.branches().containsKey(Role.PUT) ? Role.PUT : Role.PATCH));
        return writableAndNotSent(result, sent)
                .filter(key -> isCertain
                        && !isWritable(next.slot(key))
                        && (isClosed || next.slot(key).any(Member::isKnown)))
                .toList();
    }

    /** The members that a client could write in the old alternative, and that a PUT leaves out. If the two may be one alternative, the new one can protect them. */
    List<String> leftByPut(JsonNode result, JsonNode sent) {
        return writableAndNotSent(result, sent)
                .filter(key -> isCertain
                        || (old.alternatives().size() == 1
                                && old.slot(key).allows(Role.PUT)
                                && !next.slot(key).any(Member::isKnown)))
                .toList();
    }

    private Stream<String> writableAndNotSent(JsonNode result, JsonNode sent) {
        return Nodes.keys(result).stream()
                .filter(key -> !sent.has(key)
                        && !result.get(key).isNull()
                        && isWritable(old.slot(key))
                        && old.slot(key).any(Member::isKnown));
    }
}
