package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Gives advice on a union whose stored values a server cannot safely show. Here <code>{"code": "4711"}</code> could be a secret or not:
 *
 * <pre>
 * Card:   {members: {code: {mutable: true, readable: false}}}
 * Coupon: {members: {code: {mutable: true}}}
 * </pre>
 */
final class SecretsInUnions {
    /** A member is write-only in one branch of a union and readable in another, and nothing tells the branches apart. */
    static final Problem SECRET_IN_UNION =
            Problem.advice("secret-in-union", "give the branches a discriminator, or rename one of the two members");

    /** A member that a branch leads to. {@code holder} is the member that refers to its interface, or empty if the branch itself does. */
    private record Found(String holder, ParsedMember member) {
        List<String> place() {
            return List.of(holder, member.name());
        }
    }

    private final ParsedInterfaces declarations;
    private final Reporter reporter;
    private final Set<ParsedMember> reported = new HashSet<>();

    SecretsInUnions(ParsedInterfaces declarations, Reporter reporter) {
        this.declarations = declarations;
        this.reporter = reporter;
    }

    /** It reads the interfaces and not their variants, because Get has lost the branches in which every member is write-only. */
    void advise() {
        declarations.values().stream()
                .flatMap(SecretsInUnions::membersOf)
                .filter(member -> !member.isPlain() && member.isIn(Variant.GET))
                .forEach(member -> Site.root(Kind.SCHEMA, member.schema()).each(Kind.SCHEMA, this::adviseOn));
    }

    private static Stream<ParsedMember> membersOf(@Nullable ParsedInterface declaration) {
        return declaration instanceof ParsedInterface.Data data ? data.allMembers() : Stream.empty();
    }

    private void adviseOn(Site union) {
        List<Site> branches = Schemas.branches(union);
        if (branches.size() < 2 || union.value().has("discriminator")) {
            return;
        }
        List<Set<Found>> found =
                branches.stream().map(branch -> below(branch.value())).toList();
        for (int i = 0; i < branches.size(); i++) {
            for (Set<Found> other : found) {
                Optional<ParsedMember> secret = secretOf(found.get(i), other);
                if (secret.isPresent()
                        && !rulesOut(found.get(i), other)
                        && !rulesOut(other, found.get(i))
                        && reported.add(secret.get())) {
                    reporter.report(
                            SECRET_IN_UNION.at(
                                    branches.get(i).value(),
                                    "`" + secret.get().name()
                                            + "` is write-only in this branch and readable in another, and a stored value could fit both"));
                }
            }
        }
    }

    private Set<Found> below(JsonNode branch) {
        Set<Found> found = new LinkedHashSet<>(membersIn(branch, ""));
        Deque<Found> unread = new ArrayDeque<>(found);
        while (!unread.isEmpty()) {
            ParsedMember holder = unread.remove().member();
            if (holder.isIn(Variant.GET)) {
                membersIn(holder.schema(), holder.name()).stream()
                        .filter(found::add)
                        .forEach(unread::add);
            }
        }
        return found;
    }

    private List<Found> membersIn(JsonNode schema, String holder) {
        List<Found> found = new ArrayList<>();
        Site.root(Kind.SCHEMA, schema)
                .each(
                        Kind.SCHEMA,
                        each -> InterfaceReference.in(each.value())
                                .ifPresent(reference -> membersOf(declarations.withSchemas(reference.name()))
                                        .forEach(member -> found.add(new Found(holder, member)))));
        return found;
    }

    /** A member that a response hides in one branch, and shows at the same place in the other. */
    private static Optional<ParsedMember> secretOf(Set<Found> one, Set<Found> other) {
        Set<List<String>> shown = other.stream()
                .filter(each -> each.member().isIn(Variant.GET))
                .map(Found::place)
                .collect(Collectors.toSet());
        return one.stream()
                .filter(each ->
                        !each.member().isIn(Variant.GET) && shown.contains(each.place()) && !other.contains(each))
                .map(Found::member)
                .findFirst();
    }

    /** Whether one branch requires a member that the other does not have, or has with other values. */
    private static boolean rulesOut(Set<Found> one, Set<Found> other) {
        return one.stream()
                .filter(each -> each.holder().isEmpty() && each.member().isNeededIn(Variant.GET))
                .anyMatch(required -> other.stream()
                        .filter(each -> each.place().equals(required.place()))
                        .allMatch(each -> haveOtherValues(required.member(), each.member())));
    }

    private static boolean haveOtherValues(ParsedMember one, ParsedMember other) {
        List<JsonNode> values = Schemas.values(one.schema());
        List<JsonNode> others = Schemas.values(other.schema());
        return !values.isEmpty() && !others.isEmpty() && Collections.disjoint(values, others);
    }
}
