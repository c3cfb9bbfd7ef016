package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.schema.Disjointness;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.passes.internal.schema.Widening;
import org.openapiinterfaces.tree.Nodes;

/** Finds the {@code oneOf} lists whose branches were told apart by what a form has lost, and which must become {@code anyOf}. */
final class Ambiguity {
    private final Flags flags;
    private final Set<JsonNode> widened = Nodes.identitySet();
    private final Set<JsonNode> suspects = Nodes.identitySet();

    Ambiguity(Flags flags) {
        this.flags = flags;
    }

    /** Notes whether the {@code oneOf} of {@code derived} is in doubt. A patch's is judged once it is partial. */
    void consider(ObjectNode derived, Site original, Company company) {
        if (company.form() == Form.PATCH
                || !derived.has("oneOf")
                || company.sure().isEmpty()) {
            return;
        }
        Company inside = company.inBranchOf(original);
        List<Judged> branches = original.child("oneOf").children().stream()
                .map(branch -> judged(branch, inside))
                .toList();
        for (int i = 0; i < branches.size(); i++) {
            for (Judged other : branches.subList(0, i)) {
                Judged branch = branches.get(i);
                // Branches with required keys of their own are not told apart by the mere type of a lost property.
                boolean byDeclarations = !(demandsMore(branch, other) && demandsMore(other, branch));
                if (differInLoss(branch, other, new Search(byDeclarations, new HashSet<>()))) {
                    suspects.add(derived);
                    return;
                }
            }
        }
    }

    /** Notes a schema that has lost a condition, so that a {@code oneOf} around it is in doubt too. */
    void noteWidened(ObjectNode derived) {
        widened.add(derived);
    }

    /** Loosens those in doubt whose derived branches cannot be proved apart. */
    void resolve(Document document) {
        if (suspects.isEmpty() && widened.isEmpty()) {
            return;
        }
        SchemaTargets targets = new VariantTargets(document);
        Disjointness disjointness = new Disjointness(targets);
        Predicate<Site> overlaps = schema -> {
            List<Site> branches = schema.child("oneOf").children();
            return branches.stream()
                    .anyMatch(a -> branches.stream().anyMatch(b -> a != b && !disjointness.holdsFor(a, b)));
        };
        List<Site> schemas = Emitted.allSchemas(document);
        Widening byLostConditions = new Widening(targets, schemas, schema -> widened.contains(schema.value()));
        Widening.loosen(
                targets,
                schemas,
                schemas.stream()
                        .filter(schema -> (suspects.contains(schema.value()) && overlaps.test(schema))
                                || byLostConditions.mayMatchTwice(schema))
                        .toList());
    }

    /** A branch, or a schema inside one, with all that judge the same value. */
    private record Judged(Site schema, List<Site> parts, Company company, Set<String> required, Set<String> lost) {}

    private record Search(boolean byDeclarations, Set<List<String>> seen) {}

    private Judged judged(Site schema, Company around) {
        Company company = around.with(schema);
        Set<String> lost = company.lost();
        lost.addAll(company.sometimesLost());
        List<Site> parts = new ArrayList<>(flags.targets().parts(schema));
        parts.addAll(flags.targets().objectParts(schema));
        return new Judged(schema, parts, company, flags.targets().requiredNames(schema), lost);
    }

    /** Whether {@code a} still requires a property of which {@code b} knows nothing. */
    private boolean demandsMore(Judged a, Judged b) {
        return a.required().stream()
                .anyMatch(name -> !a.lost().contains(name)
                        && !b.required().contains(name)
                        && !flags.targets().mayDeclare(b.schema(), name));
    }

    private boolean differInLoss(Judged a, Judged b, Search search) {
        for (String name : Stream.concat(a.lost().stream(), b.lost().stream()).toList()) {
            boolean isSometimesRequired = Stream.concat(a.parts().stream(), b.parts().stream())
                    .anyMatch(
                            part -> Nodes.textsIn(part.value().path("required")).contains(name));
            if ((isSometimesRequired
                            && !(a.required().contains(name) && b.required().contains(name)))
                    || (search.byDeclarations() && !declarations(a, name).equals(declarations(b, name)))) {
                return true;
            }
        }
        return differBelow(a, b, search) || differBelow(b, a, search);
    }

    private static Set<JsonNode> declarations(Judged branch, String name) {
        return branch.parts().stream()
                .map(part -> part.value().path("properties").path(name))
                .filter(property -> !property.isMissingNode())
                .collect(Collectors.toSet());
    }

    private boolean differBelow(Judged a, Judged b, Search search) {
        for (Site part : a.parts()) {
            for (Site child : Flags.shaped(part)) {
                if (Schemas.isComposition(child.keyword())
                        || !flags.reachingAny().contains(child.value())) {
                    continue;
                }
                Function<Site, Site> twinIn = other -> child.keyword().equals("properties")
                        ? Schemas.judgeOf(child.name(), other)
                        : other.child(child.keyword());
                List<Site> speakers = b.parts().stream()
                        .filter(other -> !twinIn.apply(other).value().isMissingNode())
                        .toList();
                for (Site other : speakers.isEmpty() ? List.of(b.schema()) : speakers) {
                    Site twin = twinIn.apply(other);
                    // A branch that says nothing here accepts what the other refused.
                    boolean speaks = twin.value().isObject();
                    if (!Schemas.isFalse(twin.value())
                            && !twin.value().equals(child.value())
                            && search.seen().add(List.of(child.pointer(), speaks ? twin.pointer() : ""))
                            && differInLoss(
                                    judged(child, a.company().around(part, child)),
                                    judged(twin, b.company().around(other, twin)),
                                    search)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
