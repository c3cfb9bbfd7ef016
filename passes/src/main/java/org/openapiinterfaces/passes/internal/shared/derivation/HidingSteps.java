package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** What hiding needs apart from the removal of properties. A hidden name is secret, so it must also leave places where it would do no harm. */
final class HidingSteps implements PurposeSteps {
    private final Predicate<Site> isOnlyInRequests;

    HidingSteps(Predicate<Site> isOnlyInRequests) {
        this.isOnlyInRequests = isOnlyInRequests;
    }

    @Override
    public void beforeRemoval(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        Set<String> names = applicable.removed();
        if (names.isEmpty()) {
            return;
        }
        Predicate<JsonNode> isNamed = name -> name.isTextual() && names.contains(name.textValue());
        NotClauses.remove(copy, clause -> clause.path("required").valueStream().anyMatch(isNamed));
        if (Nodes.removeItems(copy.at("/propertyNames/enum"), isNamed)
                && copy.at("/propertyNames/enum").isEmpty()) {
            copy.put("propertyNames", false);
        }
        copy.forEachEntry((key, value) -> {
            if ((key.startsWith("x-")
                            && original.child(key).kind() == Kind.OTHER
                            && !key.startsWith("x-enum")
                            && !ExampleValues.KEYS.contains(key))
                    || key.equals(WorkingKeys.LEFT_OUT)
                    || key.equals(WorkingKeys.STILL_REQUIRED)) {
                removeFromLists(value, isNamed);
            }
        });
        if (copy.get(WorkingKeys.VERBATIM) instanceof ObjectNode deferred) {
            deferred.removeIf(value -> mentions(value, names));
        }
    }

    /** An outsider cannot send a hidden property, so a request still needs as many of the others, unless the hidden one was required. */
    @Override
    public void afterRemoval(
            ObjectNode copy, Site original, ApplicableSchemas applicable, PatchNeeds needs, List<String> removed) {
        if (copy.path("minProperties").isIntegralNumber() && isOnlyInRequests.test(original)) {
            Set<String> required = applicable.removed();
            required.retainAll(applicable.omitted().source().index().requiredNames(Schemas.whole(original)));
            copy.put(
                    "minProperties",
                    Math.max(0, original.value().get("minProperties").longValue() - required.size()));
        }
    }

    private static void removeFromLists(JsonNode node, Predicate<JsonNode> isNamed) {
        if (node.valueStream().allMatch(JsonNode::isTextual)) {
            Nodes.removeItems(node, isNamed);
        }
        node.forEach(inner -> removeFromLists(inner, isNamed));
    }

    private static boolean mentions(JsonNode node, Set<String> names) {
        return names.contains(node.asText())
                || Nodes.keys(node).stream().anyMatch(names::contains)
                || node.valueStream().anyMatch(inner -> mentions(inner, names));
    }
}
