package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Finds the members of the interfaces that a schema inside a variant leads to, and says which of them the variants there leave out. */
final class VariantMembers {
    /**
     * A member of an interface that a branch leads to.
     *
     * @param holder the name of the property that refers to the interface; empty if the branch itself does
     * @param isListed whether the variant that is referred to has the member
     * @param becomesOptional whether a stored value has it, and that variant does not require it, as with a key
     */
    record Found(String holder, ParsedMember member, boolean isListed, boolean becomesOptional) {
        /** Whether a valid resource can have it, although its part for that variant does not. */
        boolean mayBeLeftOut() {
            return !isListed || becomesOptional;
        }
    }

    private static final Set<Edge> SAME_VALUE = Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH);

    private static final Set<Edge> INSIDE = Edge.allExcept(Edge.DEFINITION, Edge.ALTERNATIVE);

    private final SchemaIndex index;
    private final ParsedInterfaces declarations;
    private final BiPredicate<ParsedMember, Variant> isListed;

    VariantMembers(SchemaIndex index, ParsedInterfaces declarations, BiPredicate<ParsedMember, Variant> isListed) {
        this.index = index;
        this.declarations = declarations;
        this.isListed = isListed;
    }

    /** Whether a schema has several branches that lead to objects, and no discriminator. */
    boolean isUnion(Site schema) {
        return !schema.value().has("discriminator")
                && Keywords.anyIn(schema.value(), Keywords.ALTERNATIVES)
                && Schemas.branches(schema).stream()
                                .filter(this::leadsToObjects)
                                .count()
                        > 1;
    }

    boolean leadsToObjects(Site branch) {
        Predicate<Site> mayBeObject =
                schema -> index.possibleValues(schema).types().contains("object");
        return mayBeObject.test(branch)
                || SchemaGraph.depthFirst(branch, index.edges(INSIDE)).stream().anyMatch(mayBeObject);
    }

    /** The members of the variants that a schema leads to, at any depth. */
    List<Found> below(Site schema) {
        return reached(schema, INSIDE);
    }

    /** Those of the variants that describe the same value as a schema. */
    List<Found> beside(Site schema) {
        return reached(schema, SAME_VALUE);
    }

    private List<Found> reached(Site start, Set<Edge> edges) {
        List<Found> found = new ArrayList<>();
        for (Site schema : SchemaGraph.depthFirst(start, index.edges(edges))) {
            index.target(schema)
                    .flatMap(target -> declarations.sourceOf(target.value()))
                    .ifPresent(source -> {
                        if (source.declaration() instanceof ParsedInterface.Data data) {
                            data.allMembers()
                                    .forEach(member -> found.add(new Found(
                                            schema.value() == start.value() ? "" : schema.name(),
                                            member,
                                            isListed.test(member, source.variant()),
                                            !source.variant().isFrom(Variant.MERGE_PATCH)
                                                    && (member.isRequiredIn(Variant.GET) || member.isKey())
                                                    && !source.variant().isFrom(Variant.GET)
                                                    && !member.isRequiredIn(source.variant()))));
                        }
                    });
        }
        return found;
    }
}
