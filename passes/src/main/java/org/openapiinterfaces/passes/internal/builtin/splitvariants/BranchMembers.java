package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Finds the unions in the generated variants that have no discriminator, and the members of the interfaces that their branches lead to. */
final class BranchMembers {
    /**
     * A member of an interface that a branch leads to.
     *
     * @param holder the name of the property that refers to the interface; empty if the branch itself does
     * @param isListed whether the variant that is referred to has the member
     */
    record Found(String holder, ParsedMember member, boolean isListed) {}

    private static final Set<Edge> INSIDE = Edge.allExcept(Edge.DEFINITION, Edge.ALTERNATIVE);

    private final SchemaIndex index;
    private final ParsedInterfaces declarations;
    private final BiPredicate<ParsedMember, Variant> isListed;

    BranchMembers(SchemaIndex index, ParsedInterfaces declarations, BiPredicate<ParsedMember, Variant> isListed) {
        this.index = index;
        this.declarations = declarations;
        this.isListed = isListed;
    }

    List<Site> unions() {
        List<Site> unions = new ArrayList<>();
        for (Site variant : index.document().components("schemas").children()) {
            if (variant.value().has(WorkingKeys.VARIANT)) {
                variant.each(Kind.SCHEMA, schema -> {
                    if (!schema.value().has("discriminator")
                            && Keywords.anyIn(schema.value(), Keywords.ALTERNATIVES)
                            && Schemas.branches(schema).stream()
                                            .filter(this::leadsToObjects)
                                            .count()
                                    > 1) {
                        unions.add(schema);
                    }
                });
            }
        }
        return unions;
    }

    boolean leadsToObjects(Site branch) {
        Predicate<Site> mayBeObject =
                schema -> index.possibleValues(schema).types().contains("object");
        return mayBeObject.test(branch)
                || SchemaGraph.depthFirst(branch, index.edges(INSIDE)).stream().anyMatch(mayBeObject);
    }

    List<Found> below(Site branch) {
        List<Found> found = new ArrayList<>();
        for (Site schema : SchemaGraph.depthFirst(branch, index.edges(INSIDE))) {
            index.target(schema)
                    .flatMap(target -> declarations.sourceOf(target.value()))
                    .ifPresent(source -> {
                        if (source.declaration() instanceof ParsedInterface.Data data) {
                            Stream.concat(data.byName().values().stream(), Stream.ofNullable(data.additional()))
                                    .forEach(member -> found.add(new Found(
                                            schema.value() == branch.value() ? "" : schema.name(),
                                            member,
                                            isListed.test(member, source.variant()))));
                        }
                    });
        }
        return found;
    }
}
