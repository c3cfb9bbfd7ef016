package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.json.Pointer;
import org.openapiinterfaces.server.internal.json.Rejection;
import org.openapiinterfaces.server.internal.model.Alternative;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;
import org.openapiinterfaces.server.internal.model.ResourceModel;
import org.openapiinterfaces.server.internal.validator.Schema;
import org.openapiinterfaces.server.internal.validator.Validation;
import org.openapiinterfaces.server.internal.validator.Wording;

/**
 * Validates the result of a patch against Put, or against Get if there is no PUT. A mistake that the stored value had already does not
 * count, unless the patch names its place.
 *
 * @param method the method whose schema the result has to fit
 * @param decided the objects of a union that are known to be of one alternative
 */
record ResultCheck(
        ResourceModel resource,
        Method method,
        JsonNode stored,
        JsonNode patch,
        JsonNode result,
        Map<JsonNode, Alternative> decided,
        Chooser chooser) {
    /**
     * It is not always clear whether the schema is about a member: a key, a secret where the schema is Get, or one that only some of an object's
     * alternatives have. The result is valid if it is so without such members, or with them.
     */
    List<Mistake> newMistakes() {
        List<Mistake> without = newMistakes(slot -> slot.allows(method));
        Predicate<Member> mayCount = member ->
                member.isDeclared() && (member.isKey() || member.allows(method == Method.GET ? Method.PATCH : method));
        return without.isEmpty()
                        || newMistakes(slot -> slot.allows(method) || slot.any(mayCount))
                                .isEmpty()
                ? List.of()
                : without;
    }

    private List<Mistake> newMistakes(Predicate<Slot> isChecked) {
        IdentityHashMap<JsonNode, Schema> branches = new IdentityHashMap<>(2);
        Schema schema = resource.endpoint(method).schema();
        Validation ofResult = new Validation(chooser.budget(), branches, false);
        List<Mistake> now = ofResult.mistakes(
                schema, part(result, List.of(resource.node()), isChecked, branches), Integer.MAX_VALUE);
        if (now.isEmpty() && !ofResult.gaveUp()) {
            return now;
        }
        Validation ofStored = new Validation(chooser.budget(), branches, true);
        Set<Mistake> before = new HashSet<>(ofStored.mistakes(
                schema, part(stored, List.of(resource.node()), isChecked, branches), Integer.MAX_VALUE));
        if (ofResult.gaveUp() && !ofStored.gaveUp()) {
            return List.of(new Mistake(Pointer.ROOT, Wording.GAVE_UP));
        }
        return now.stream()
                .filter(mistake ->
                        !before.contains(mistake) || (mistake.sort() == Mistake.Sort.WRONG && isNamed(mistake.place())))
                .filter(mistake -> !isKeptInItem(mistake.place()))
                .filter(mistake ->
                        mistake.sort() != Mistake.Sort.MISSING || method != Method.GET || isUpToClient(mistake.place()))
                .limit(100L * Rejection.MOST_ERRORS)
                .toList();
    }

    /** A copy with the members that the schema is about. It adds the branch of each decided object to {@code branches}. */
    private JsonNode part(
            JsonNode value, List<Node> nodes, Predicate<Slot> isChecked, IdentityHashMap<JsonNode, Schema> branches) {
        if (!value.isContainerNode()) {
            return value;
        }
        Alternative own = decided.get(value);
        Choice choice = own == null ? chooser.forStored(nodes, value) : chooser.of(List.of(own));
        if (choice.isEmpty()) {
            return value;
        }
        JsonNode copy = Values.map(value, (key, held) -> {
            Slot slot = choice.slot(key);
            boolean isSentType = method == Method.GET
                    && slot.any(member -> member.changesType() && !member.node().allowsTypeOf(held));
            return isChecked.test(slot) && !isSentType && (value.isArray() || !slot.isAbsent(held))
                    ? part(held, slot.nodes(), isChecked, branches)
                    : MissingNode.getInstance();
        });
        if (own != null && own.schemas().containsKey(method)) {
            branches.put(copy, own.schemas().get(method));
        }
        return copy;
    }

    /** Whether the patch sets a place, or replaces something around it. An object in a patch names only its members, and an array that is sent back unchanged names nothing. */
    private boolean isNamed(Pointer place) {
        JsonNode sent = patch;
        JsonNode before = stored;
        JsonNode after = result;
        for (Iterator<String> keys = place.keys().iterator(); keys.hasNext() && sent.isObject(); ) {
            String key = keys.next();
            sent = sent.path(key);
            before = before.path(key);
            after = after.path(key);
        }
        return !sent.isMissingNode() && !sent.isObject() && !(sent.isArray() && before == after);
    }

    /** Whether a place has a stored value that an item has kept by its key. The item may have moved, so its old mistakes are elsewhere. */
    private boolean isKeptInItem(Pointer place) {
        JsonNode sent = patch;
        JsonNode now = result;
        boolean isInArray = false;
        for (String key : place.keys()) {
            isInArray |= sent.isArray();
            sent = Values.at(sent, key);
            now = Values.at(now, key);
        }
        return isInArray && sent.isMissingNode() && !now.isMissingNode();
    }

    /** Get can require a member that the server sets, or that it never shows. Its absence is not the fault of the client. */
    private boolean isUpToClient(Pointer place) {
        JsonNode value = result;
        List<Node> nodes = List.of(resource.node());
        boolean isUpToClient = true;
        for (String key : place.keys()) {
            Slot slot = chooser.forStored(nodes, value).slot(key);
            isUpToClient = slot.allows(Method.PATCH) && slot.allows(Method.GET);
            nodes = slot.nodes();
            value = Values.at(value, key);
        }
        return isUpToClient && (value.isMissingNode() || value.isNull());
    }
}
