package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.internal.shared.contract.Declared;
import org.openapiinterfaces.passes.internal.shared.contract.Knowledge;
import org.openapiinterfaces.passes.internal.shared.contract.Source;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * Says what the variants of one alternative leave out, by their {@link Facts}.
 *
 * <p>A key that no schema declares passes only through an object that has {@code additionalProperties}, or that is free-form. An object that has
 * lost all its members is not free-form.
 */
final class RecordedOmissions implements Knowledge.Omissions {
    private final Map<Method, Declared> variants;
    private final Map<Method, Facts.Members> byMethod = new EnumMap<>(Method.class);
    private final Facts.Members all;
    private final boolean isBesideGet;

    /** {@code lost} has the members of an alternative that has no schema left. {@code isBesideGet} says whether Get has alternatives of its type. */
    RecordedOmissions(Map<Method, Declared> variants, Facts.Members lost, boolean isBesideGet) {
        this.isBesideGet = isBesideGet;
        this.variants = variants;
        variants.forEach((method, own) -> byMethod.put(
                method,
                own.branch().parts().stream()
                        .map(RecordedOmissions::membersOf)
                        .reduce(Facts.Members.NONE, Facts.Members::and)));
        this.all = byMethod.values().stream().reduce(lost, Facts.Members::and);
    }

    /** Other keys count here only if the part has lost its schema for them. If it still has that, the schema decides. */
    private static Facts.Members membersOf(Source part) {
        Facts.Members known = Facts.of(part.node()).map(Facts::members).orElse(Facts.Members.NONE);
        boolean describesOthers = Stream.of("additionalProperties", "unevaluatedProperties")
                .map(part.node()::path)
                .anyMatch(others -> others.isObject() && !Schemas.isOnlyNull(others));
        return new Facts.Members(known.names(), known.patterns(), known.hasOthers() && !describesOthers);
    }

    private static Stream<Facts> factsIn(Declared variant) {
        return variant.branch().parts().stream().flatMap(part -> Facts.of(part.node()).stream());
    }

    private Facts.Members of(Method method) {
        return byMethod.getOrDefault(method, Facts.Members.NONE);
    }

    @Override
    public Set<String> names() {
        return all.names();
    }

    @Override
    public Set<String> namesOf(Method method) {
        return of(method).names();
    }

    @Override
    public Set<String> patterns() {
        return all.patterns();
    }

    @Override
    public Set<String> patternsOf(Method method) {
        return of(method).patterns();
    }

    @Override
    public boolean areOthersMembers() {
        return all.hasOthers() || variants.values().stream().anyMatch(own -> own.others() == Declared.Others.DESCRIBED);
    }

    @Override
    public boolean passesOthers(Method method) {
        Declared own = requireNonNull(variants.get(method));
        if (omitsUnknownMembers(method) || own.others() == Declared.Others.REJECTED) {
            return false;
        } else if (own.others() == Declared.Others.DESCRIBED) {
            return true;
        }
        boolean isFreeForm = !own.hasProperties() && of(method).equals(Facts.Members.NONE);
        // If only the other direction describes the other keys, they are read-only or write-only members.
        boolean areOneWay = of(method).hasOthers()
                || variants.entrySet().stream()
                        .anyMatch(other -> (other.getKey() == Method.GET) != (method == Method.GET)
                                && other.getValue().others() == Declared.Others.DESCRIBED);
        return isFreeForm || (own.others() == Declared.Others.ACCEPTED && !areOneWay);
    }

    @Override
    public boolean isMissingFromGet() {
        // A variant drops an interface in which it has no member, even if that leaves it no other object.
        return !variants.containsKey(Method.GET)
                && (isBesideGet
                        || variants.values().stream()
                                .flatMap(RecordedOmissions::factsIn)
                                .anyMatch(facts -> facts.generated().isPresent()));
    }

    @Override
    public boolean isClosed(Method method) {
        return requireNonNull(variants.get(method)).others() == Declared.Others.REJECTED;
    }

    @Override
    public boolean omitsUnknownMembers(Method method) {
        return factsIn(requireNonNull(variants.get(method))).anyMatch(Facts::omitsUnknownMembers);
    }

    @Override
    public boolean isIncomplete(boolean isOnlyAlternative, boolean hasTags, boolean isShown) {
        return variants.containsKey(Method.GET) && omitsUnknownMembers(Method.GET);
    }
}
