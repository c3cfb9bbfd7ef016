package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.json.Pointer;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;
import org.openapiinterfaces.server.internal.validator.Budget;

/** Builds what a client may see of a stored value. It starts from nothing and copies what Get allows, so it cannot show a secret. */
public final class Response {
    private final Chooser chooser;

    Response(Chooser chooser) {
        this.chooser = chooser;
    }

    /** A missing node if Get does not allow the shape of the value. */
    public static JsonNode of(Node resource, JsonNode stored) {
        return new Response(new Chooser(Budget.unlimited())).show(List.of(resource), stored, false);
    }

    private JsonNode show(List<Node> nodes, JsonNode stored, boolean isInDoubt) {
        if (!allowsShape(nodes, stored)) {
            return MissingNode.getInstance();
        }
        if (!stored.isContainerNode()) {
            return stored;
        }
        Choice choice = choose(nodes, stored, isInDoubt);
        return Values.map(stored, (key, held) -> {
            Slot slot = choice.slot(key);
            return slot.allows(Method.GET) && (stored.isArray() || !slot.isAbsent(held))
                    ? show(slot.nodes(), held, choice.isInDoubt())
                    : MissingNode.getInstance();
        });
    }

    /** The same by the node of a POST's own response. A key that it does not name is shown only if Get shows it too, since it could be a secret. */
    public static JsonNode ofCreated(Node created, Node resource, JsonNode stored) {
        return new Response(new Chooser(Budget.unlimited())).showCreated(List.of(created), List.of(resource), stored);
    }

    private JsonNode showCreated(List<Node> nodes, List<Node> inGet, JsonNode stored) {
        if (!stored.isContainerNode() || !allowsShape(nodes, stored)) {
            return show(nodes, stored, false);
        }
        Choice choice = chooser.forStored(nodes, stored);
        Choice ofGet = chooser.forStored(allowsShape(inGet, stored) ? inGet : List.of(), stored);
        return Values.map(stored, (key, held) -> {
            Slot slot = choice.slot(key);
            List<Node> shownByGet = shown(held, ofGet, key).nodes();
            boolean isNamed = stored.isArray() || choice.names(key);
            return slot.allows(Method.GET)
                            && (stored.isArray() || !slot.isAbsent(held))
                            && (isNamed || (!shownByGet.isEmpty() && allowsShape(shownByGet, held)))
                    ? showCreated(slot.nodes(), shownByGet, held)
                    : MissingNode.getInstance();
        });
    }

    /** Doubt about the value around this one passes to it, if the alternatives there describe it differently. */
    private Choice choose(List<Node> nodes, JsonNode stored, boolean isOuterInDoubt) {
        Choice choice = chooser.forStored(nodes, stored);
        return isOuterInDoubt && nodes.size() > 1 ? new Choice(choice.alternatives(), true, chooser) : choice;
    }

    /** An object where a list is declared could hold the secrets of an item. */
    private static boolean allowsShape(List<Node> nodes, JsonNode value) {
        for (Node node : nodes) {
            if (!node.allowsShapeOf(value)) {
                return false;
            }
        }
        return true;
    }

    /** A value, and the nodes by which a response shows it. There are none if a response does not show it. */
    record Shown(JsonNode value, List<Node> nodes, boolean isInDoubt) {}

    /**
     * Finds the stored values that a response did not show before a request, and would show now. A request can cause that by changing the
     * alternative of a union.
     *
     * @param oldPositions where the items that have a key were in their arrays
     */
    void findRevealed(
            Shown before, Shown after, Pointer place, Map<JsonNode, Integer> oldPositions, List<Mistake> found) {
        JsonNode old = before.value();
        JsonNode now = after.value();
        // No two values that were read are the same object, so this is a stored value and not an equal one that was
        // sent.
        boolean isStored = now == old && !old.isNull();
        if (after.nodes().isEmpty()
                || !allowsShape(after.nodes(), now)
                || (isStored && after.nodes().equals(before.nodes()) && after.isInDoubt() == before.isInDoubt())) {
            return;
        }
        boolean wasShown = !before.nodes().isEmpty() && allowsShape(before.nodes(), old);
        if (isStored && !wasShown) {
            found.add(new Mistake(place, "was not shown before this request, so the request must set it or clear it"));
        } else if (now.isContainerNode() && now.getNodeType() == old.getNodeType()) {
            Choice was = choose(wasShown ? before.nodes() : List.of(), old, before.isInDoubt());
            Choice is = choose(after.nodes(), now, after.isInDoubt());
            for (Map.Entry<String, JsonNode> inner : Values.inside(now)) {
                Integer moved = now.isArray() ? oldPositions.get(inner.getValue()) : null;
                String oldKey = moved == null ? inner.getKey() : moved.toString();
                findRevealed(
                        shown(Values.at(old, oldKey), was, oldKey),
                        shown(inner.getValue(), is, inner.getKey()),
                        place.child(inner.getKey()),
                        oldPositions,
                        found);
            }
        }
    }

    private static Shown shown(JsonNode value, Choice outer, String key) {
        Slot slot = outer.slot(key);
        return new Shown(value, slot.allows(Method.GET) ? slot.nodes() : List.of(), outer.isInDoubt());
    }
}
