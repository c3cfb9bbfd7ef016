package org.openapiinterfaces.passes.internal.shared.derivation;

import java.util.HashSet;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;

/**
 * Finds out whether the place that refers to a shared schema removes more from it than the schema's own flags do.
 *
 * <p>Here {@code id} is read-only only in {@code Order}. So a request for {@code Order} cannot use the derived schema that
 * everyone else shares for {@code Base}, and needs a copy of its own:
 *
 * <pre>
 * Base:  {required: [id], properties: {id: {type: string}}}
 * Order: {allOf: [{$ref: "#/components/schemas/Base"}, {properties: {id: {readOnly: true}}}]}
 * </pre>
 */
final class ExtraRemovals {
    /** One step of the search: a schema inside the target, and an outside schema that applies to the same value. */
    private record Pair(Identity schema, ApplicableSchemas.Outsider outsider) {}

    private final Set<Pair> searched = new HashSet<>();

    private ExtraRemovals() {}

    /** Whether the schemas that apply {@code around} a reference remove something more from its target, at any depth. */
    static boolean existIn(Site target, ApplicableSchemas around) {
        return !around.isEmpty()
                && around.omitted().mayLoseMore(target, around.purpose())
                && new ExtraRemovals()
                        .search(target, around, ApplicableSchemas.none(around.omitted(), around.purpose()));
    }

    private boolean search(Site schema, ApplicableSchemas around, ApplicableSchemas targetAlone) {

        ApplicableSchemas all = around.with(schema);
        ApplicableSchemas own = targetAlone.with(schema);
        if (!noteNewPairs(schema, all, own)) {
            return false;
        }
        Set<String> removed = all.removed();
        Set<String> noLongerRequired = all.noLongerRequired();
        Set<String> removedAnyway = own.removed();
        removed.removeAll(removedAnyway);
        noLongerRequired.removeAll(removedAnyway);
        noLongerRequired.removeAll(own.noLongerRequired());
        for (Site part : all.omitted().source().index().parts(schema)) {
            if (part == schema || all.omitted().source().contains(part)) {
                Set<String> kept = all.omitted().kept(part, all.purpose());
                if (PropertyRemover.wouldChange(
                                part.value(),
                                name -> removed.contains(name) && !kept.contains(name),
                                noLongerRequired::contains)
                        || searchInside(part, all, own)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean searchInside(Site part, ApplicableSchemas all, ApplicableSchemas own) {
        return SourceSchemas.children(part).stream()
                .filter(child ->
                        !child.keyword().equals("allOf") && all.omitted().mayLoseMore(child, all.purpose()))
                .anyMatch(child -> search(child, all.inside(part, child), own.inside(part, child)));
    }

    /**
     * Returns whether the schema meets an outside schema for the first time. Each of those removes its properties whatever
     * the others do, so there is no need to search once for every combination of them.
     */
    private boolean noteNewPairs(Site schema, ApplicableSchemas all, ApplicableSchemas own) {
        boolean isNew = false;
        for (ApplicableSchemas.Outsider outsider : all.notIn(own)) {
            isNew |= searched.add(new Pair(Identity.of(schema), outsider));
        }
        return isNew;
    }
}
