package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The schemas that each variant of a resource has for one object or array. Comparing them shows who may read or write a member.
 *
 * @param request the variant that says what a client can write: Put, or Post for a new resource
 * @param get the variant of a response
 * @param otherRequests the other variants that a client sends
 */
record Place(AppliedSchemas request, AppliedSchemas get, List<AppliedSchemas> otherRequests) {
    /** The place of a whole resource. */
    static Place of(JsonNode value, CompiledSchema request, CompiledSchema get, List<CompiledSchema> otherRequests) {
        Validation validation = new Validation(Set.of());
        AppliedSchemas leader = AppliedSchemas.of(request, value, null, validation);
        return new Place(
                leader,
                AppliedSchemas.of(get, value, leader, validation),
                otherRequests.stream()
                        .map(other -> AppliedSchemas.of(other, value, leader, validation))
                        .toList());
    }

    Place ofProperty(String name, JsonNode value) {
        return inside((schemas, leader) -> schemas.ofProperty(name, value, leader));
    }

    Place ofItem(int index, JsonNode value) {
        return inside((schemas, leader) -> schemas.ofItem(index, value, leader));
    }

    private Place inside(BiFunction<AppliedSchemas, @Nullable AppliedSchemas, AppliedSchemas> next) {
        AppliedSchemas leader = next.apply(request, null);
        List<AppliedSchemas> others = new ArrayList<>(otherRequests.size());
        otherRequests.forEach(other -> others.add(next.apply(other, leader)));
        return new Place(leader, next.apply(get, leader), others);
    }

    /** Whether the schemas know a member, and a client cannot write it. */
    boolean isReadOnly(String name) {
        if (request.anyForProperty(name, schema -> schema.isReadOnly)) {
            // A request has to send its discriminator, whatever the flag says.
            return !request.hasDiscriminator(name);
        }
        if (get.knowsMoreThan(request, name)) {
            return true;
        }
        for (AppliedSchemas other : otherRequests) {
            if (other.knowsMoreThan(request, name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a response must not have a member. */
    boolean isUnreadable(String name) {
        if (get.anyForProperty(name, schema -> schema.isWriteOnly)) {
            return true;
        }
        return !get.declares(name)
                && (get.rejects(name)
                        || request.knowsMoreThan(get, name)
                        || otherRequests.stream().anyMatch(other -> other.knowsMoreThan(get, name))
                        || get.anyPart(part -> part.namesInRequests.contains(name))
                        || (get.forProperty(name).isEmpty() && mayHideOthers()));
    }

    /** Whether a key that Get says nothing about may be write-only. Below a read-only member, no request schema could show that. */
    private boolean mayHideOthers() {
        return get.anyPart(part -> part.isMapInRequests)
                || (request.isEmpty()
                        && get.anyPart(part -> part.node.has("properties"))
                        && !get.anyPart(
                                part -> part.node.path("additionalProperties").booleanValue()));
    }

    /** Removes the members that pass a test from the value of this place, at every depth. */
    void removeAll(JsonNode value, BiPredicate<Place, String> isUnwanted) {
        if (value instanceof ObjectNode object) {
            object.properties().removeIf(member -> isUnwanted.test(this, member.getKey()));
        }
        forEachInside(value, (place, held) -> place.removeAll(held, isUnwanted));
    }

    private void forEachInside(JsonNode value, BiConsumer<Place, JsonNode> action) {
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            if (value.get(i).isContainerNode()) {
                action.accept(ofItem(i, value.get(i)), value.get(i));
            }
        }
        value.forEachEntry((name, held) -> {
            if (held.isContainerNode()) {
                action.accept(ofProperty(name, held), held);
            }
        });
    }
}
