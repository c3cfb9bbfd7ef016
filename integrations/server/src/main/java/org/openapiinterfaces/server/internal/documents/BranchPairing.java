package org.openapiinterfaces.server.internal.documents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openapiinterfaces.passes.internal.shared.contract.Branch;
import org.openapiinterfaces.passes.internal.shared.contract.DocumentSchemas;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.UsualNames;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * Works out which branches of the different variants are the same alternative. {@code Card}, {@code CardPut} and {@code CardMergePatch} are
 * one, although each is listed in a union of its own.
 *
 * <p>Two branches are paired if they have the same discriminator value, are the same schema, or have related names. The rest are paired by
 * position if there are equally many, and otherwise by their properties. That last step is not certain.
 */
final class BranchPairing {
    /** The branch of each variant for one alternative. A variant that lacks the alternative has none. */
    record Row(Map<Method, Branch> branches) {}

    private final DocumentSchemas document;
    private final List<Row> rows = new ArrayList<>();
    private final IdentityHashMap<Branch, Set<List<?>>> members = new IdentityHashMap<>();
    private final Set<Method> unions = EnumSet.noneOf(Method.class);
    private boolean isCertain = true;

    /** A variant that has no union here describes every alternative. */
    BranchPairing(Map<Method, List<Branch>> byMethod, DocumentSchemas document) {
        this.document = document;
        byMethod.forEach((method, branches) -> {
            if (branches.size() > 1 || (branches.size() == 1 && hasRival(branches.get(0), byMethod))) {
                unions.add(method);
                add(method, branches);
            }
        });
        byMethod.forEach((method, branches) -> {
            if (branches.size() == 1
                    && !unions.contains(method)
                    && !rows.isEmpty()
                    && isOneAlternative(branches.get(0), byMethod)) {
                unions.add(method);
                add(method, branches);
            }
        });
        if (rows.isEmpty() && byMethod.values().stream().anyMatch(branches -> !branches.isEmpty())) {
            rows.add(new Row(new EnumMap<>(Method.class)));
        }
        byMethod.forEach((method, branches) -> {
            if (branches.size() == 1 && !unions.contains(method)) {
                rows.forEach(row -> row.branches().put(method, branches.get(0)));
                isCertain &= method != Method.GET || rows.size() == 1;
            }
        });
    }

    /**
     * Whether the only branch of a variant is what is left of the union. A variant drops each alternative in which it has no member. Put
     * then has a union of one branch, but the patch looks like any other that can be null, so it is recognized by its names.
     */
    private boolean isOneAlternative(Branch branch, Map<Method, List<Branch>> byMethod) {
        if (byMethod.values().stream()
                .anyMatch(own -> own.size() == 1
                        && isAloneInUnion(own.get(0))
                        && branch.names().containsAll(own.get(0).names())
                        && (own.get(0) == branch || !branch.components().isEmpty()))) {
            return true;
        }
        boolean hasRelatedName = rows.stream()
                .flatMap(row -> row.branches().values().stream())
                .anyMatch(other -> haveRelatedNames(branch, other));
        // A hand-written request can be named after one branch, and still be meant for all.
        isCertain &= !hasRelatedName;
        return hasRelatedName;
    }

    private boolean hasRival(Branch branch, Map<Method, List<Branch>> byMethod) {
        return byMethod.values().stream().anyMatch(own -> own.size() == 1 && areOfOtherInterfaces(branch, own.get(0)));
    }

    /** Whether both are what is left of a generated union, and their names show that they differ, as with {@code Coupon} and {@code CardPost}. */
    private boolean areOfOtherInterfaces(Branch a, Branch b) {
        return isAloneInUnion(a)
                && isAloneInUnion(b)
                && !stems(a).isEmpty()
                && !stems(b).isEmpty()
                && stems(a).size() + stems(b).size() > 2
                && !haveRelatedNames(a, b);
    }

    private boolean isAloneInUnion(Branch branch) {
        return !branch.chosen().isEmpty()
                && branch.parts().stream()
                        .anyMatch(part -> Guesses.branchesOf(part.schema(), document.index())
                                        .size()
                                == 1);
    }

    /** Whether a method has a branch of its own for each of its alternatives. */
    boolean isUnionIn(Method method) {
        return unions.contains(method);
    }

    List<Row> rows() {
        return rows;
    }

    /** Whether the rows are different alternatives for sure, so that a value can be said to change from one to another. */
    boolean isCertain() {
        return isCertain;
    }

    private void pairWhere(Method method, List<Row> free, List<Branch> left, BiPredicate<Branch, Branch> areSame) {
        for (Branch branch : List.copyOf(left)) {
            List<Row> same = free.stream()
                    .filter(row -> row.branches().values().stream().anyMatch(other -> areSame.test(branch, other)))
                    .toList();
            if (same.size() == 1
                    && left.stream()
                                    .filter(rival -> same.get(0).branches().values().stream()
                                            .anyMatch(other -> areSame.test(rival, other)))
                                    .count()
                            == 1) {
                same.get(0).branches().put(method, branch);
                free.removeIf(row -> row == same.get(0));
                left.removeIf(other -> other == branch);
            }
        }
    }

    private boolean shareATag(Branch a, Branch b) {
        return a.sharesATagWith(b.tags()) && !conflict(a, b);
    }

    private boolean conflict(Branch a, Branch b) {
        return areOfOtherInterfaces(a, b) || Branch.conflict(a.tags(), b.tags());
    }

    /** The name of the branch's own component, with and without the ending of a variant. */
    private Set<String> stems(Branch branch) {
        return branch.chosen().stream()
                .findFirst()
                .map(document.index().references()::follow)
                .filter(Components::isComponent)
                .map(component -> Set.copyOf(List.of(component.name(), UsualNames.stem(component.name()))))
                .orElse(Set.of());
    }

    /** Whether the name of one is a part of the other's, as with {@code Card} and {@code NewCard}. */
    private boolean haveRelatedNames(Branch a, Branch b) {
        return stems(a).stream()
                .anyMatch(one -> stems(b).stream().anyMatch(other -> hasWord(one, other) || hasWord(other, one)));
    }

    private static boolean hasWord(String name, String word) {
        return Pattern.compile(Pattern.quote(word) + "(?![a-z0-9])")
                .matcher(name)
                .find();
    }

    /** Not if the two have nothing in common, and the row has more in common with another branch. */
    private boolean mayPairByPosition(Row row, Branch branch, List<Branch> others) {
        return row.branches().values().stream().noneMatch(own -> conflict(own, branch))
                && (similarity(row, branch) > 0 || others.stream().allMatch(other -> similarity(row, other) == 0));
    }

    /** The share of their own members that a branch has in common with a row. */
    private double similarity(Row row, Branch branch) {
        Set<List<?>> all = new HashSet<>();
        row.branches().values().forEach(own -> all.addAll(membersOf(own)));
        long shared = membersOf(branch).stream().filter(all::contains).count();
        all.addAll(membersOf(branch));
        return shared == 0 || row.branches().values().stream().anyMatch(own -> conflict(own, branch))
                ? 0
                : (double) shared / all.size();
    }

    /** The name and the types of each member. Null does not count, because a patch adds it. */
    private Set<List<?>> membersOf(Branch branch) {
        return members.computeIfAbsent(
                branch,
                unused -> branch.parts().stream()
                        .flatMap(part -> part.schema().child("properties").children().stream())
                        .filter(property -> !document.allowsOnlyNull(property))
                        .<List<?>>map(property -> List.of(
                                property.name(),
                                document.possibleValues(property).types().stream()
                                        .filter(type -> !type.equals("null"))
                                        .collect(Collectors.toSet())))
                        .collect(Collectors.toSet()));
    }

    private void add(Method method, List<Branch> branches) {
        List<Row> free = new ArrayList<>(rows);
        List<Branch> left = new ArrayList<>(branches);
        pairWhere(method, free, left, this::shareATag);
        pairWhere(method, free, left, (a, b) -> !Collections.disjoint(stems(a), stems(b)));
        pairWhere(method, free, left, this::haveRelatedNames);
        if (free.size() == left.size()
                && IntStream.range(0, free.size()).allMatch(i -> mayPairByPosition(free.get(i), left.get(i), left))) {
            IntStream.range(0, free.size()).forEach(i -> free.get(i).branches().put(method, left.get(i)));
            return;
        }
        for (Branch branch : left) {
            Optional<Row> best = free.stream()
                    .filter(row -> similarity(row, branch) > 0
                            && left.stream().allMatch(other -> similarity(row, other) <= similarity(row, branch)))
                    .max(Comparator.comparingDouble(row -> similarity(row, branch)));
            isCertain &= free.isEmpty();
            best.ifPresent(taken -> free.removeIf(row -> row == taken));
            Row own = best.orElseGet(() -> new Row(new EnumMap<>(Method.class)));
            own.branches().put(method, branch);
            if (best.isEmpty()) {
                rows.add(own);
            }
        }
    }
}
