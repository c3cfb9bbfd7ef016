package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Copies the part of a stored value that one variant has. For Get that is the response, and for a request it is what a client can write.
 * It starts from nothing and copies what is allowed, so whatever the model does not know is left out.
 */
final class Projection {
    private final Role role;
    private final Chooser chooser;
    private final boolean keepsWrongShapes;
    private final Map<JsonNode, View> decided;
    private final Predicate<View.Slot> isCopied;
    private final IdentityHashMap<JsonNode, List<CompiledSchema>> branches = new IdentityHashMap<>(2);

    Projection(Role role, Chooser chooser) {
        this(role, chooser, Map.of(), slot -> slot.allows(role), false);
    }

    /**
     * For validating. It copies the members that pass a test, and keeps a value of the wrong shape, so that the mistake is found.
     *
     * @param decided the objects whose alternative is known already
     */
    Projection(Role role, Chooser chooser, Map<JsonNode, View> decided, Predicate<View.Slot> isCopied) {
        this(role, chooser, decided, isCopied, true);
    }

    private Projection(
            Role role,
            Chooser chooser,
            Map<JsonNode, View> decided,
            Predicate<View.Slot> isCopied,
            boolean keepsWrongShapes) {
        this.keepsWrongShapes = keepsWrongShapes;
        this.isCopied = isCopied;
        this.decided = decided;
        this.role = role;
        this.chooser = chooser;
    }

    /** A missing node if the value has a shape that the variant does not allow, such as an object where a list is declared. */
    JsonNode of(JsonNode stored, List<Place> places) {
        if (!stored.isContainerNode()) {
            return keepsWrongShapes || stored.isNull() || allowsShape(stored, places)
                    ? stored
                    : MissingNode.getInstance();
        }
        View known = decided.isEmpty() ? null : decided.get(stored);
        View view = known == null ? chooser.forStored(places, stored) : known;
        if (!allowsShape(stored, places)) {
            return keepsWrongShapes ? stored : MissingNode.getInstance();
        }
        if (stored.isArray()) {
            ArrayNode items = JsonNodeFactory.instance.arrayNode(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                JsonNode item = copy(stored.get(i), view.item(i));
                if (!item.isMissingNode()) {
                    items.add(item);
                }
            }
            return items;
        }
        ObjectNode members = JsonNodeFactory.instance.objectNode();
        if (known != null) {
            branches.put(members, known.alternatives().get(0).branches().getOrDefault(role, List.of()));
        }
        stored.forEachEntry((key, held) -> {
            View.Slot slot = view.slot(key);
            JsonNode member = slot.isAbsent(held) ? MissingNode.getInstance() : copy(held, slot);
            if (!member.isMissingNode()) {
                members.set(key, member);
            }
        });
        return members;
    }

    /** The copies of the decided objects, each with the branch of the variant that it has to fit. */
    Map<JsonNode, List<CompiledSchema>> branches() {
        return branches;
    }

    private JsonNode copy(JsonNode held, View.Slot slot) {
        return isCopied.test(slot) ? of(held, slot.inside()) : MissingNode.getInstance();
    }

    /** A response needs every place to allow the shape of a value. For a request, one is enough. */
    private boolean allowsShape(JsonNode stored, List<Place> places) {
        int allowing = 0;
        for (Place place : places) {
            allowing += (stored.isContainerNode()
                            ? new View(place.alternativesFor(stored)).isIn(role)
                            : place.showsScalars())
                    ? 1
                    : 0;
        }
        return role == Role.GET ? allowing == places.size() : allowing > 0;
    }
}
