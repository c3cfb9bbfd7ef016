package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Says whether the branches of a {@code oneOf} differ in a property that is being removed, at any depth. If they do, they
 * may overlap afterwards, and {@link OneOfRelaxer} has to check them. If they do not, the {@code oneOf} is as good as before.
 *
 * <p>With a read-only {@code id}, the requests for these two branches look the same:
 *
 * <pre>
 * oneOf: [{properties: {id: {type: string, readOnly: true}}}, {properties: {id: {type: integer, readOnly: true}}}]
 * </pre>
 */
final class BranchDifferences {
    /** A branch, or a schema inside one, with all that apply to the same value. {@code removed} includes what only becomes optional. */
    private record Side(
            Site schema, List<Site> parts, ApplicableSchemas applicable, Set<String> required, Set<String> removed) {}

    /** Recursive branches can hold very many pairs of schemas. Past this many they are taken to differ, which is safe. */
    private static final int MOST_PAIRS = 100;

    private final SchemaIndex index;
    private final boolean comparesDeclarations;
    private final Set<List<Identity>> compared = new HashSet<>();

    private BranchDifferences(SchemaIndex index, boolean comparesDeclarations) {
        this.index = index;
        this.comparesDeclarations = comparesDeclarations;
    }

    /** Whether two branches of a schema's {@code oneOf} differ in a removed property. */
    static boolean areRemovedIn(Site schema, ApplicableSchemas applicable) {
        SchemaIndex index = applicable.omitted().source().index();
        ApplicableSchemas inBranch = applicable.inBranchOf(schema);
        List<Side> branches = schema.child("oneOf").children().stream()
                .map(branch -> side(branch, inBranch, index))
                .toList();
        for (int i = 0; i < branches.size(); i++) {
            Side branch = branches.get(i);
            for (Side other : branches.subList(0, i)) {
                // Real values do not have the required properties of both branches, so those still tell them apart.
                boolean haveOwnProperties =
                        requiresOwnProperty(branch, other, index) && requiresOwnProperty(other, branch, index);
                if (new BranchDifferences(index, !haveOwnProperties).differ(branch, other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Side side(Site schema, ApplicableSchemas outer, SchemaIndex index) {
        ApplicableSchemas applicable = outer.with(schema);
        Set<String> removed = applicable.removed();
        removed.addAll(applicable.noLongerRequired());
        List<Site> parts = Stream.concat(index.parts(schema).stream(), index.objectParts(schema).stream())
                .toList();
        return new Side(schema, parts, applicable, index.requiredNames(schema), removed);
    }

    /** Whether {@code a} still requires a property that {@code b} does not mention. */
    private static boolean requiresOwnProperty(Side a, Side b, SchemaIndex index) {
        return a.required().stream()
                .anyMatch(name -> !a.removed().contains(name)
                        && !b.required().contains(name)
                        && !index.mayDeclare(b.schema(), name));
    }

    private boolean differ(Side a, Side b) {
        return compared.size() > MOST_PAIRS
                || Stream.concat(a.removed().stream(), b.removed().stream()).anyMatch(name -> differIn(name, a, b))
                || differInside(a, b)
                || differInside(b, a);
    }

    private boolean differIn(String name, Side a, Side b) {
        boolean isRequiredSomewhere = Stream.concat(a.parts().stream(), b.parts().stream())
                .anyMatch(part -> Schemas.required(part.value()).contains(name));
        boolean isRequiredByBoth = a.required().contains(name) && b.required().contains(name);
        return (isRequiredSomewhere && !isRequiredByBoth)
                || (comparesDeclarations && !declarations(a, name).equals(declarations(b, name)));
    }

    private static Set<JsonNode> declarations(Side side, String name) {
        return side.parts().stream()
                .map(part -> part.value().path("properties").path(name))
                .filter(property -> !property.isMissingNode())
                .collect(Collectors.toSet());
    }

    /** Compares each property or item schema of {@code a} that leads to a flag with what {@code b} has in its place. */
    private boolean differInside(Side a, Side b) {
        SourceSchemas source = a.applicable().omitted().source();
        for (Site part : a.parts()) {
            for (Site child : SourceSchemas.children(part)) {
                if (!Keywords.COMPOSITIONS.contains(child.keyword())
                        && source.leadsToFlag(child.value())
                        && differAt(part, child, a, b)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean differAt(Site owner, Site child, Side a, Side b) {
        UnaryOperator<Site> counterpartIn = other -> child.keyword().equals("properties")
                ? index.schemasForProperty(child.name(), other).stream()
                        .findFirst()
                        .orElse(other.child("additionalProperties"))
                : other.child(child.keyword());
        List<Site> owners = b.parts().stream()
                .filter(other -> !counterpartIn.apply(other).value().isMissingNode())
                .toList();
        // If the other branch has no schema at this place, the child is compared with one that accepts anything.
        for (Site other : owners.isEmpty() ? List.of(b.schema()) : owners) {
            Site counterpart = counterpartIn.apply(other);
            if (!Schemas.isFalse(counterpart.value())
                    && !counterpart.value().equals(child.value())
                    && compared.add(List.of(Identity.of(child), Identity.of(counterpart)))
                    && differ(
                            side(child, a.applicable().inside(owner, child), index),
                            side(counterpart, b.applicable().inside(other, counterpart), index))) {
                return true;
            }
        }
        return false;
    }
}
