package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;

/**
 * Carries a stored value over from one alternative of a union to another.
 *
 * <p>A client can clear the members that it can both read and write, so those stay. It cannot clear the others, so they are dropped, unless the
 * new alternative has them with the same access. A key that the old alternative does not list is the server's own, and stays.
 */
record Carry(Chooser chooser) {
    /** A copy of an object or an array, without what is dropped at any depth. */
    JsonNode of(JsonNode stored, Choice old, Choice next) {
        return Values.map(stored, (key, held) -> {
            Slot before = old.slot(key);
            Slot after = next.slot(key);
            if (stored.isObject() && !stays(held, before, after)) {
                return MissingNode.getInstance();
            }
            return after.isListed() ? of(held, before.nodes(), after.nodes()) : held;
        });
    }

    /** Two alternatives can have a member of the same name, with different members inside. */
    JsonNode of(JsonNode stored, List<Node> was, List<Node> now) {
        return !stored.isContainerNode() || was.equals(now)
                ? stored
                : of(stored, chooser.forStored(was, stored), chooser.forStored(now, stored));
    }

    private boolean stays(JsonNode held, Slot before, Slot after) {
        boolean isReadable = before.allows(Method.GET);
        boolean hasSameAccess =
                after.isListed() && isReadable == after.allows(Method.GET) && before.isMutable() == after.isMutable();
        // A value that neither alternative has room for is an old mistake, and no reason to drop it.
        return !before.isListed()
                || (isReadable && before.isMutable())
                || (hasSameAccess && (hasRoomFor(held, after) || !hasRoomFor(held, before)));
    }

    private boolean hasRoomFor(JsonNode held, Slot slot) {
        return slot.any(member ->
                held.isContainerNode() ? member.node().allowsTypeOf(held) : chooser.fits(member.node(), held));
    }
}
