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

/** Builds what a client may see of a stored value. It starts from nothing and copies what Get allows, which is promise 3. */
public final class Response {
    private final Chooser chooser;

    Response(Chooser chooser) {
        this.chooser = chooser;
    }

    /** A missing node if Get does not allow the shape of the value. */
    public static JsonNode of(Node resource, JsonNode stored) {
        return new Response(new Chooser(Budget.unlimited())).show(List.of(resource), stored);
    }

    private JsonNode show(List<Node> nodes, JsonNode stored) {
        if (!allowsShape(nodes, stored)) {
            return MissingNode.getInstance();
        }
        if (!stored.isContainerNode()) {
            return stored;
        }
        Choice choice = chooser.forStored(nodes, stored);
        return Values.map(stored, (key, held) -> {
            Slot slot = choice.slot(key);
            return slot.allows(Method.GET) && (stored.isArray() || !slot.isAbsent(held))
                    ? show(slot.nodes(), held)
                    : MissingNode.getInstance();
        });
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
    record Shown(JsonNode value, List<Node> nodes) {}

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
        boolean isStored = now == old && !old.isNull();
        if (after.nodes().isEmpty()
                || !allowsShape(after.nodes(), now)
                || (isStored && after.nodes().equals(before.nodes()))) {
            return;
        }
        boolean wasShown = !before.nodes().isEmpty() && allowsShape(before.nodes(), old);
        if (isStored && !wasShown) {
            found.add(
                    new Mistake(place, "is write-only in the old alternative, so the request must set it or clear it"));
        } else if (now.isContainerNode() && now.getNodeType() == old.getNodeType()) {
            Choice was = chooser.forStored(wasShown ? before.nodes() : List.of(), old);
            Choice is = chooser.forStored(after.nodes(), now);
            for (Map.Entry<String, JsonNode> inner : Values.inside(now)) {
                Integer moved = now.isArray() ? oldPositions.get(inner.getValue()) : null;
                String oldKey = moved == null ? inner.getKey() : moved.toString();
                findRevealed(
                        shown(Values.at(old, oldKey), was.slot(oldKey)),
                        shown(inner.getValue(), is.slot(inner.getKey())),
                        place.child(inner.getKey()),
                        oldPositions,
                        found);
            }
        }
    }

    private static Shown shown(JsonNode value, Slot slot) {
        return new Shown(value, slot.allows(Method.GET) ? slot.nodes() : List.of());
    }
}
