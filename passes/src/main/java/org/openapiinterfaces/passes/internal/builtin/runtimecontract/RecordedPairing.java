package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.contract.Branch;
import org.openapiinterfaces.passes.internal.shared.contract.Declared;
import org.openapiinterfaces.passes.internal.shared.contract.DocumentSchemas;
import org.openapiinterfaces.passes.internal.shared.contract.Knowledge;
import org.openapiinterfaces.passes.internal.shared.contract.Source;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.tree.Nodes;

/**
 * Says which branches of the methods at one place belong together, by their {@link Facts}. A branch belongs to the first of these that exists:
 *
 * <ol>
 *   <li>The alternative that is the same schema, or is derived from the same one.
 *   <li>Those that have the same discriminator value or constant.
 *   <li>Those that it is a part of, or that are a part of it.
 *   <li>One of its own, if the union is known to have it.
 *   <li>All those that its tags do not rule out, and that have no branch of its method yet. It is then shared between them.
 * </ol>
 */
final class RecordedPairing {
    /** The branches of each method for one alternative. {@code first} is the one that the row was made for. */
    private record Paired(Identified first, Map<Method, List<Branch>> branches, Set<Method> shared) {}

    /** A branch, with the id of its own schema and those of all its parts. */
    private record Identified(Branch branch, Optional<String> id, Set<String> ids, List<?> parts) {}

    private final DocumentSchemas document;
    private final SchemaIndex index;
    private final String type;
    private final List<Paired> rows = new ArrayList<>();

    /** The alternatives that the unions here are known to have, and the ids of those that still have a schema. */
    private final Map<String, Facts.Branch> known = new LinkedHashMap<>();

    private final Set<String> present = new HashSet<>();

    /** The ids of the branches that belong to no alternative in particular. */
    private final Set<String> shared = new HashSet<>();

    RecordedPairing(DocumentSchemas document, String type) {
        this.document = document;
        this.index = document.index();
        this.type = type;
    }

    Knowledge.Pairing pair(Map<Method, List<Branch>> byMethod) {
        Set<JsonNode> noted = Nodes.identitySet();
        Map<Boolean, List<Method>> byIsUnion = byMethod.keySet().stream()
                .collect(Collectors.partitioningBy(method -> isUnion(requireNonNull(byMethod.get(method)))));
        for (Method method : Stream.of(true, false)
                .flatMap(isUnion -> requireNonNull(byIsUnion.get(isUnion)).stream())
                .toList()) {
            List<Branch> branches = requireNonNull(byMethod.get(method));
            add(method, branches.stream().map(this::identify).toList(), isUnion(branches));
            branches.stream()
                    .filter(branch -> isUnion(branches))
                    .flatMap(RecordedPairing::sureParts)
                    .filter(part -> noted.add(part.value()))
                    .forEach(this::noteUnion);
        }
        List<Knowledge.Row> found = new ArrayList<>();
        for (Paired row : rows) {
            Map<Method, Branch> merged = new EnumMap<>(Method.class);
            row.branches()
                    .forEach((method, branches) ->
                            merged.put(method, merge(branches, row.shared().contains(method))));
            Map<Method, Declared> variants = Declared.in(merged, document);
            Knowledge.Row paired = new Knowledge.Row(
                    variants,
                    rows.size() > 1 ? row.shared() : Set.of(),
                    new RecordedOmissions(
                            variants,
                            Facts.Members.NONE,
                            !byMethod.getOrDefault(Method.GET, List.of()).isEmpty()));
            // Below a write-only member there is no Get, so only the facts know which read-only members are required.
            found.add(row.first()
                    .id()
                    .map(known::get)
                    .filter(facts -> !variants.containsKey(Method.GET))
                    .map(facts -> paired.requiring(facts.required()))
                    .orElse(paired));
        }
        known.forEach((id, lost) -> {
            if (!present.contains(id) && lost.type().equals(type)) {
                Facts.Members members = type.equals("array") ? Facts.Members.NONE : lost.members();
                found.add(new Knowledge.Row(
                        Map.of(),
                        Set.of(),
                        lost.tags(),
                        lost.required(),
                        new RecordedOmissions(Map.of(), members, true)));
            }
        });
        return new Knowledge.Pairing(
                found, found.stream().anyMatch(row -> row.shared().contains(Method.GET)));
    }

    /** One branch is a union too if it is all that is left of one. */
    private boolean isUnion(List<Branch> branches) {
        return branches.size() > 1
                || branches.stream()
                        .anyMatch(branch -> !branch.chosen().isEmpty()
                                && sureParts(branch)
                                        .anyMatch(part ->
                                                !Schemas.branches(part).isEmpty()
                                                        && Facts.of(part.value())
                                                                .filter(facts -> facts.alternatives().values().stream()
                                                                                .filter(each -> each.type()
                                                                                        .equals(type))
                                                                                .count()
                                                                        > 1)
                                                                .isPresent()));
    }

    private void noteUnion(Site part) {
        Facts.of(part.value()).ifPresent(facts -> facts.alternatives().forEach(known::putIfAbsent));
        FactRecorder.alternativesOf(part, index)
                .forEach(alternative -> new CombinedSchema(index, List.of(alternative))
                        .parts()
                        .forEach(each -> Facts.of(each.value()).ifPresent(facts -> present.add(facts.id()))));
    }

    private static Stream<Site> sureParts(Branch branch) {
        return branch.parts().stream().filter(part -> !part.isConditional()).map(Source::schema);
    }

    private Identified identify(Branch branch) {
        Optional<String> id = branch.chosen().isEmpty()
                ? Facts.first(sureParts(branch).toList()).map(Facts::id)
                : Facts.idOf(branch.chosen().get(0), index);
        id.ifPresent(present::add);
        return new Identified(
                branch,
                id,
                sureParts(branch)
                        .flatMap(part -> Facts.of(part.value()).stream())
                        .map(Facts::id)
                        .collect(Collectors.toSet()),
                branch.parts().stream().map(Source::key).toList());
    }

    private void add(Method method, List<Identified> branches, boolean isUnion) {
        List<Paired> earlier = List.copyOf(rows);
        List<Identified> unpaired = new ArrayList<>();
        for (Identified each : branches) {
            List<Paired> same = belongingWith(each, earlier, isUnion);
            if (!same.isEmpty()) {
                same.forEach(row -> attach(each, method, row, same.size() > 1));
            } else if (earlier.isEmpty()
                    || each.id()
                            .filter(id -> known.containsKey(id) && !shared.contains(id))
                            .isPresent()) {
                addRow(each, method);
            } else {
                unpaired.add(each);
                each.id().ifPresent(shared::add);
            }
        }
        List<Paired> free = earlier.stream()
                .filter(row -> !row.branches().containsKey(method))
                .toList();
        for (Identified each : unpaired) {
            // A schema that is no union describes the whole value, whatever its tags.
            List<Paired> possible = (free.isEmpty() ? earlier : free)
                    .stream()
                            .filter(row -> !isUnion
                                    || !Branch.conflict(
                                            each.branch().tags(),
                                            row.first().branch().tags()))
                            .toList();
            possible.forEach(row -> attach(each, method, row, true));
            if (possible.isEmpty()) {
                Paired own = addRow(each, method);
                // A base describes the subtypes that only later methods have.
                earlier.stream()
                        .filter(row -> row.first().branch().chosen().isEmpty())
                        .forEach(base -> base.branches()
                                .forEach((other, ofBase) -> own.branches()
                                        .putIfAbsent(
                                                other,
                                                ofBase.stream()
                                                        .map(Branch::withoutTags)
                                                        .toList())));
            }
        }
    }

    private static List<Paired> belongingWith(Identified one, List<Paired> earlier, boolean isUnion) {
        List<Predicate<Identified>> rules = List.of(
                other -> one.parts().equals(other.parts()),
                other -> one.id().isPresent()
                        && one.id().equals(other.id())
                        && one.ids().equals(other.ids()),
                other -> one.id().isPresent() && one.id().equals(other.id()),
                other -> isUnion && one.branch().sharesATagWith(other.branch().tags()),
                other -> one.id().filter(other.ids()::contains).isPresent()
                        || other.id().filter(one.ids()::contains).isPresent());
        return rules.stream()
                .map(rule -> earlier.stream()
                        .filter(row -> rule.test(row.first())
                                && !Branch.conflict(
                                        one.branch().tags(),
                                        row.first().branch().tags()))
                        .toList())
                .filter(same -> !same.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Paired addRow(Identified first, Method method) {
        Paired row = new Paired(first, new EnumMap<>(Method.class), EnumSet.noneOf(Method.class));
        attach(first, method, row, false);
        rows.add(row);
        return row;
    }

    private static void attach(Identified each, Method method, Paired row, boolean isShared) {
        row.branches().computeIfAbsent(method, unused -> new ArrayList<>()).add(each.branch());
        if (isShared) {
            row.shared().add(method);
        }
    }

    /** One branch for several that all apply. What only some of them say counts as conditional: its members and flags count, and it rejects nothing. */
    private static Branch merge(List<Branch> branches, boolean isShared) {
        if (branches.size() == 1) {
            return isShared ? branches.get(0).withoutTags() : branches.get(0);
        }
        Map<Identity, Source> parts = new LinkedHashMap<>();
        Map<Identity, Long> sureIn = branches.stream()
                .flatMap(RecordedPairing::sureParts)
                .collect(Collectors.groupingBy(Identity::of, Collectors.counting()));
        branches.stream()
                .flatMap(branch -> branch.parts().stream())
                .map(Source::schema)
                .forEach(part -> parts.putIfAbsent(
                        Identity.of(part),
                        new Source(part, sureIn.getOrDefault(Identity.of(part), 0L) < branches.size())));
        boolean acceptsAnything =
                branches.stream().anyMatch(branch -> branch.chosen().isEmpty());
        return new Branch(
                List.copyOf(parts.values()),
                acceptsAnything
                        ? List.of()
                        : branches.stream()
                                .flatMap(branch -> branch.chosen().stream())
                                .toList(),
                Map.of());
    }
}
