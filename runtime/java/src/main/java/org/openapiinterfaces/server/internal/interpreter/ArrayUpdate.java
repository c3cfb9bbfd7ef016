package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * Writes an array for an {@link Update}. An array that is sent back unchanged stays as it is, with the members that a client cannot write. To find that
 * out, a trial writes each item over the stored one at its position. Otherwise the items are new, apart from those that name a stored item by its key.
 */
record ArrayUpdate(Update update, Method method, Chooser chooser, boolean isTrial) {

    JsonNode apply(Target target, JsonNode sent) {
        Choice old = chooser.forStored(target.stored().isArray() ? target.was() : List.of(), target.stored());
        Choice next = chooser.forSent(target.now(), sent, sent, each -> chooser.accepts(each, sent, method));
        // To try an array and then to write it, at each level, would take exponential time.
        if (isTrial
                && IntStream.range(0, sent.size())
                        .anyMatch(i -> keyOf(sent.get(i), next.item(i)).isPresent())) {
            return items(target, sent, old, next);
        }
        if (target.stored().isArray() && target.stored().size() == sent.size()) {
            JsonNode kept = target.around().areCertain()
                    ? new Carry(chooser).of(target.stored(), target.was(), target.now())
                    : target.stored();
            if (IntStream.range(0, sent.size())
                    .allMatch(i -> isUnchanged(
                            target.item(target.stored().get(i), old.item(i), next.item(i), false),
                            sent.get(i),
                            next.item(i),
                            kept.get(i)))) {
                return kept;
            }
        }
        return isTrial ? sent : items(target, sent, old, next);
    }

    private boolean isUnchanged(Target item, JsonNode sent, Slot slot, JsonNode kept) {
        Update trial = new Update(method, chooser, true);
        return keyOf(sent, slot).stream().allMatch(key -> JsonEquality.areEqual(sent.get(key), kept.path(key)))
                && JsonEquality.areEqual(kept, trial.apply(item, sent))
                && trial.mistakes.isEmpty();
    }

    private JsonNode items(Target target, JsonNode sent, Choice old, Choice next) {
        StoredItems named = new StoredItems(target.stored());
        return Values.map(sent, (position, item) -> {
            Slot slot = next.slot(position);
            Optional<Integer> continued = keyOf(item, slot)
                    .flatMap(key -> named.take(
                            key,
                            item.get(key),
                            detail -> update.mistakes.add(
                                    new Mistake(target.place().child(position).child(key), detail))));
            if (continued.isEmpty()) {
                return update.apply(target.item(MissingNode.getInstance(), old.slot(position), slot, false), item);
            }
            JsonNode result = update.apply(
                    target.item(target.stored().get(continued.get()), old.item(continued.get()), slot, true), item);
            update.oldPositions.put(result, continued.get());
            return result;
        });
    }

    /** The name of the key that an item sends. In a POST a key names nothing. */
    private Optional<String> keyOf(JsonNode item, Slot slot) {
        if (method == Method.POST || !item.isObject()) {
            return Optional.empty();
        }
        Choice choice = chooser.forSent(slot.nodes(), item, item, each -> chooser.accepts(each, item, method));
        return item.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> item.hasNonNull(name) && choice.slot(name).any(Member::isKey))
                .findFirst();
    }
}
