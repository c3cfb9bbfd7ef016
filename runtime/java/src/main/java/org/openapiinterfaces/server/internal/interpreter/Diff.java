package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;
import org.openapiinterfaces.server.internal.model.ResourceModel;
import org.openapiinterfaces.server.internal.validator.Budget;

/** Makes the smallest patch that turns a response into an edited copy of it. It leaves out what a patch cannot write. */
public final class Diff {
    private static final JsonNode NOTHING = MissingNode.getInstance();

    private final Chooser chooser = new Chooser(Budget.unlimited());

    private Diff() {}

    /** The whole body of the PATCH, with its envelope. */
    public static JsonNode between(ResourceModel resource, JsonNode before, JsonNode after) {
        List<Node> top = List.of(resource.node());
        Optional<String> envelope = resource.endpoint(Method.PATCH).envelope();
        JsonNode patch = new Diff().change(top, top, before, after, true);
        return envelope.<JsonNode>map(
                        key -> JsonNodeFactory.instance.objectNode().set(key, patch))
                .orElse(patch);
    }

    /** What a patch sends for a value. It is a missing node if nothing has changed, unless it {@code isNeeded} anyway. */
    private JsonNode change(List<Node> was, List<Node> now, JsonNode before, JsonNode after, boolean isNeeded) {
        if (after.isObject() && !chooser.byTags(now, after).isEmpty()) {
            return object(was, now, before, after, isNeeded || !before.isObject());
        }
        List<String> cleared = new ArrayList<>();
        JsonNode sent = Changes.isNothing(after) ? NullNode.instance : complete(now, after, false, true, cleared);
        boolean isSame =
                cleared.isEmpty() && Changes.areSame(complete(now, before, false, true, new ArrayList<>()), sent);
        return isNeeded || !isSame ? sent : NOTHING;
    }

    private JsonNode object(List<Node> was, List<Node> now, JsonNode before, JsonNode after, boolean isNeeded) {
        Choice old = chooser.forStored(before.isObject() ? was : List.of(), before);
        Choice all = chooser.forStored(now, after);
        boolean switches = !old.isEmpty() && all.and(old).isEmpty();
        Choice next = old.isEmpty() || switches ? all : all.and(old);
        // A member that the server drops in a switch has to be sent again.
        JsonNode kept = switches ? new Carry(chooser).of(before, old, next) : before.isObject() ? before : NOTHING;

        ObjectNode patch = JsonNodeFactory.instance.objectNode();
        for (String key : Changes.keysOf(after, kept)) {
            Slot slot = next.slot(key);
            Slot left = old.slot(key);
            if (slot.allows(Method.PATCH) && (after.has(key) || !slot.isSecret())) {
                // A response cannot show whether there is a secret to clear.
                boolean clearsSecret = slot.isSecret() && after.get(key).isNull() && before.isObject();
                put(
                        patch,
                        key,
                        change(
                                left.nodes(),
                                slot.nodes(),
                                kept.has(key) ? before.get(key) : NOTHING,
                                after.path(key),
                                clearsSecret));
            } else if (kept.hasNonNull(key)
                    && left.allows(Method.PATCH)
                    && left.allows(Method.GET)
                    && (switches || !after.hasNonNull(key))) {
                patch.putNull(key);
            }
        }
        if (patch.isEmpty() && !isNeeded) {
            return NOTHING;
        }
        next.alternatives().stream()
                .flatMap(each -> each.alwaysSent().stream())
                .filter(key -> !patch.has(key))
                .forEach(key -> {
                    Slot slot = next.slot(key);
                    JsonNode value = slot.allows(Method.PATCH) || switches || !before.has(key)
                            ? after.path(key)
                            : before.path(key);
                    put(
                            patch,
                            key,
                            Changes.isNothing(value)
                                    ? NOTHING
                                    : change(slot.nodes(), slot.nodes(), value, value, true));
                });
        return patch;
    }

    /**
     * The part of a value that a patch can send inside an array, where each object is complete, and an item has its key.
     *
     * @param isStored false inside an item that has no key. That item is new to the server, so a key in it would name nothing
     * @param cleared gets the secrets that are set to null. Left out, they would stay, so the null is sent, and the server says if it is wrong
     */
    private JsonNode complete(
            List<Node> nodes, JsonNode value, boolean isItem, boolean isStored, List<String> cleared) {
        Choice choice = chooser.forStored(nodes, value);
        boolean hasKey = isItem
                && isStored
                && value.propertyStream()
                        .anyMatch(member -> !member.getValue().isNull()
                                && choice.slot(member.getKey()).any(Member::isKey));
        boolean continues = isItem ? hasKey : isStored;
        // A value of a type that nothing allows is sent as it is, so that the server says what is wrong.
        return choice.isEmpty()
                ? value
                : Values.map(value, (key, held) -> {
                    Slot slot = choice.slot(key);
                    boolean isSent = slot.allows(Method.PATCH)
                            || (hasKey && slot.any(Member::isKey))
                            || choice.alternatives().stream()
                                    .anyMatch(each -> each.alwaysSent().contains(key));
                    if (isSent && continues && slot.isSecret() && held.isNull()) {
                        cleared.add(key);
                        return held;
                    }
                    return value.isArray() || (isSent && !slot.isAbsent(held))
                            ? complete(slot.nodes(), held, value.isArray(), continues, cleared)
                            : NOTHING;
                });
    }

    private static void put(ObjectNode patch, String key, JsonNode value) {
        if (!value.isMissingNode()) {
            patch.set(key, value);
        }
    }
}
