package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Conditions;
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
        // Hiding has taken the clauses with hidden names out of the copy already.
        Site not = (applicable.purpose() == Purpose.PUBLIC ? Site.root(Kind.SCHEMA, copy) : original).child("not");
        Set<String> own = unwantedIn(original, applicable);
        if (copy.has("not") && dependsOnRemoved(not, applicable) && !canStay(not, applicable)) {
            own.add("not");
        }
        if (own.contains("if") && copy.has("if") && copy.has("then") && copy.has("else")) {
            ArrayNode either = Nodes.array(copy).add(copy.get("then")).add(copy.get("else"));
            SchemaEdits.addToAllOf(copy, Nodes.object(copy).set("anyOf", either));
        }
        return Conditions.remove(
                copy,
                original,
                part -> part.value() == original.value() ? own : unwantedIn(part, applicable.with(part)),
                applicable.omitted().source().index());
    }

    /** The keywords other than {@code not} that a schema has to lose. */
    private static Set<String> unwantedIn(Site schema, ApplicableSchemas applicable) {
        Set<String> unwanted = new HashSet<>();
        JsonNode node = schema.value();
        Site condition = schema.child("if");
        if (node.has("if")
                && dependsOnRemoved(condition, applicable)
                && (node.has("else") || !canStay(condition, applicable))) {
            unwanted.add("if");
        }
        if (node.has("contains") || node.has("uniqueItems")) {
            OmittedProperties omitted = applicable.omitted();
            ApplicableSchemas items = applicable.inside(schema, schema.child("items"));
            Site contains = schema.child("contains");
            if (node.has("contains")
                    && (dependsOnRemoved(contains, items)
                            || (node.has("maxContains") && omitted.occurBelow(contains, applicable.purpose())))) {
                unwanted.add("contains");
            }
            if (node.path("uniqueItems").booleanValue()
                    && items.always().stream().anyMatch(item -> omitted.occurBelow(item, items.purpose()))) {
                unwanted.add("uniqueItems");
            }
        }
        return unwanted;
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
