package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One position in a stored value that a request writes to, and what is known from the way there.
 *
 * @param stored the value that is there now; a missing node if there is none
 * @param before the {@link Place}s that describe the stored value
 * @param after those of the sent value. They differ from {@code before} below a union that changes its alternative
 * @param isShown whether a response can show it
 * @param isInKeyedItem whether it is in an item that continues a stored one. That keeps the write-only members that are not sent
 * @param isInUnion whether it is inside a stored union, whose check for revealed secrets covers it too
 * @param isCertain false inside an object whose own switch is not certain
 */
record Target(
        List<String> path,
        JsonNode stored,
        List<Place> before,
        List<Place> after,
        Mode mode,
        boolean isShown,
        boolean isInKeyedItem,
        boolean isInUnion,
        boolean isCertain) {

    /** How a sent object is written. */
    enum Mode {
        /** As a merge patch. */
        MERGE,
        /** As a complete value. */
        REPLACE,
        /** As a complete value, only to see whether that would change the stored one. */
        COMPARE
    }

    static Target root(JsonNode stored, Place resource, Role role) {
        List<Place> places = List.of(resource);
        return new Target(
                List.of(),
                stored,
                places,
                places,
                role == Role.PATCH ? Mode.MERGE : Mode.REPLACE,
                true,
                false,
                false,
                true);
    }

    /** A write-only member that is sent is replaced as a whole, also in an item that has a key. */
    Target member(JsonNode held, View.Slot old, View.Slot slot) {
        boolean isReadable = slot.allows(Role.GET);
        return new Target(
                pathTo(slot.key()),
                held,
                old.inside(),
                slot.inside(),
                mode,
                isShown && isReadable,
                isInKeyedItem && (isReadable || !isShown),
                isInUnion,
                isCertain);
    }

    /** An item that is new. */
    Target newItem(View.Slot slot) {
        return new Target(
                pathTo(slot.key()),
                MissingNode.getInstance(),
                List.of(),
                slot.inside(),
                itemMode(),
                isShown,
                isInKeyedItem,
                isInUnion,
                isCertain);
    }

    /** An item that continues the stored item that has its key. */
    Target keyedItem(JsonNode held, View.Slot old, View.Slot slot) {
        return new Target(
                pathTo(slot.key()), held, old.inside(), slot.inside(), itemMode(), isShown, true, isInUnion, isCertain);
    }

    /** An item that is compared with the stored item at its position. */
    Target comparedItem(JsonNode held, View.Slot old, View.Slot slot) {
        return new Target(
                List.of(), held, old.inside(), slot.inside(), Mode.COMPARE, isShown, isInKeyedItem, false, true);
    }

    /** This target, for writing the members of its object. */
    Target forMembers(boolean isUnion, boolean isStillCertain) {
        return new Target(
                path,
                stored,
                before,
                after,
                mode,
                isShown,
                isInKeyedItem,
                isInUnion || (isUnion && isShown),
                isStillCertain);
    }

    /** Below a union that has changed its alternative, the stored and the sent value have no place in common to stay in. */
    boolean canStay() {
        return !Collections.disjoint(before, after);
    }

    List<String> pathTo(String key) {
        List<String> longer = new ArrayList<>(path.size() + 1);
        longer.addAll(path);
        longer.add(key);
        return longer;
    }

    /** A patch holds complete items. */
    private Mode itemMode() {
        return mode == Mode.MERGE ? Mode.REPLACE : mode;
    }
}
