package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import org.openapiinterfaces.server.internal.json.Pointer;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;

/**
 * One place in a stored value that a request writes to, and what is known from the way there.
 *
 * @param stored the value that is there now; a missing node if there is none
 * @param was the nodes that describe the stored value
 * @param now those of the sent value. They differ from {@code was} inside an object that switches to another alternative
 * @param merges whether a sent object is a merge patch, and not a complete value
 * @param isShown whether a response can show it
 * @param keepsSecrets whether it is in an item that continues a stored one. That keeps the write-only members that are not sent
 * @param around the switches of the objects that it is in
 */
record Target(
        Pointer place,
        JsonNode stored,
        List<Node> was,
        List<Node> now,
        boolean merges,
        boolean isShown,
        boolean keepsSecrets,
        Switches around) {
    /**
     * @param areCertain false if one of them may be no switch at all. Nothing is dropped inside it
     * @param areAskedFor false if no tag asked for one of them, so that it only follows from which branch accepted the request
     */
    record Switches(boolean areCertain, boolean areAskedFor) {}

    static Target root(JsonNode stored, Node resource, Method method) {
        return new Target(
                Pointer.ROOT,
                stored,
                List.of(resource),
                List.of(resource),
                method == Method.PATCH,
                true,
                false,
                new Switches(true, true));
    }

    /** A write-only member that is sent is replaced as a whole, also in an item that has a key. */
    Target member(JsonNode held, Slot old, Slot slot) {
        boolean isReadable = slot.allows(Method.GET);
        return new Target(
                place.child(slot.key()),
                held,
                old.nodes(),
                slot.nodes(),
                merges,
                isShown && isReadable,
                keepsSecrets && (isReadable || !isShown),
                around);
    }

    /** An item is always a complete value. {@code held} is the stored item that it continues, or a missing node. */
    Target item(JsonNode held, Slot old, Slot slot, boolean isByKey) {
        return new Target(
                place.child(slot.key()),
                held,
                old.nodes(),
                slot.nodes(),
                false,
                isShown,
                keepsSecrets || isByKey,
                around);
    }

    /** This target, for writing the members of an object that switches. */
    Target switching(boolean isCertain, boolean isAskedFor) {
        return new Target(
                place,
                stored,
                was,
                now,
                merges,
                isShown,
                keepsSecrets,
                new Switches(around.areCertain() && isCertain, around.areAskedFor() && isAskedFor));
    }

    /** Inside an object that switches, the stored and the sent value may have no node in common to stay in. */
    boolean canStay() {
        return !Collections.disjoint(was, now);
    }
}
