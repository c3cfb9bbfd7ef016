package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes the conditions that depend on a removed property. Without the property they would reject valid values.
 *
 * <p>These are {@code not}, {@code if}, {@code contains} and {@code uniqueItems}. For example, two items that differ only in
 * a read-only {@code id} are equal in a request, so {@code uniqueItems} is removed. If {@code id} is removed here:
 *
 * <pre>
 * {if: {required: [id]}, then: A, else: B}   becomes   {allOf: [{anyOf: [A, B]}]}
 * </pre>
 */
final class ConditionRemover {
    private ConditionRemover() {}

    /** Changes the copy of a schema, and returns whether it now accepts more. */
    static boolean remove(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        int size = copy.size();
        // Hiding has taken the clauses with hidden names out of the copy already.
        Site not = (applicable.purpose() == Purpose.PUBLIC ? Site.root(Kind.SCHEMA, copy) : original).child("not");
        if (copy.has("not") && dependsOnRemoved(not, applicable) && !canStay(not, applicable)) {
            copy.remove("not");
        }
        Site condition = original.child("if");
        boolean removesIf = copy.has("if")
                && dependsOnRemoved(condition, applicable)
                && (copy.has("else") || !canStay(condition, applicable));
        if (removesIf) {
            if (copy.has("then") && copy.has("else")) {
                ArrayNode either = Nodes.array(copy).add(copy.get("then")).add(copy.get("else"));
                SchemaEdits.addToAllOf(copy, Nodes.object(copy).set("anyOf", either));
            }
            copy.remove(List.of("if", "then", "else"));
        }
        if (copy.has("contains") || copy.has("uniqueItems")) {
            removeConditionsOnItems(copy, original, applicable);
        }
        return removesIf || copy.size() < size;
    }

    private static void removeConditionsOnItems(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        OmittedProperties omitted = applicable.omitted();
        ApplicableSchemas items = applicable.inside(original, original.child("items"));
        Site contains = original.child("contains");
        if (copy.has("contains")
                && (dependsOnRemoved(contains, items)
                        || (copy.has("maxContains") && omitted.occurBelow(contains, applicable.purpose())))) {
            copy.remove(List.of("contains", "minContains", "maxContains"));
        }
        if (copy.path("uniqueItems").booleanValue()
                && items.always().stream().anyMatch(item -> omitted.occurBelow(item, items.purpose()))) {
            copy.remove("uniqueItems");
        }
    }

    private static boolean dependsOnRemoved(Site test, ApplicableSchemas applicable) {
        return ExtraRemovals.existIn(test, applicable)
                || (test.value().has("not") && dependsOnRemoved(test.child("not"), applicable));
    }

    /** A test that requires a removed property fails for every value, so it rejects none and can stay, unless the name is secret. */
    private static boolean canStay(Site test, ApplicableSchemas applicable) {
        if (applicable.purpose() == Purpose.PUBLIC) {
            return false;
        }
        SchemaIndex index = applicable.omitted().source().index();
        Predicate<Site> requiresRemoved =
                schema -> !Collections.disjoint(index.requiredNames(schema), applicable.removed());
        List<Site> branches = Schemas.branches(test);
        return requiresRemoved.test(test)
                || (!branches.isEmpty() && branches.stream().allMatch(requiresRemoved));
    }
}
