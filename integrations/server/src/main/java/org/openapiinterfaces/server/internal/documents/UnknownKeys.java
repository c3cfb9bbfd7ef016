package org.openapiinterfaces.server.internal.documents;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.passes.internal.shared.contract.Declared;
import org.openapiinterfaces.passes.internal.shared.contract.Knowledge;
import org.openapiinterfaces.passes.internal.shared.language.OpenMarks;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.UsualNames;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * Decides whether the keys that no schema declares pass through one variant of one alternative.
 *
 * <p>An open schema passes them, but only if we can be sure that such a key is not a member that the schema leaves out, such as a password
 * or an {@code id}. For a resource that is found by its path, a schema that merely does not mention other keys passes none.
 */
final class UnknownKeys implements Knowledge.Omissions {
    private final Map<Method, Declared> variants;
    private final List<Declared> related;
    private final RelatedSchemas names;
    private final SchemaIndex index;
    private final boolean isByPath;
    private final boolean isPairedForSure;

    UnknownKeys(
            Map<Method, Declared> variants,
            List<Declared> related,
            RelatedSchemas names,
            SchemaIndex index,
            boolean isByPath,
            boolean isPairedForSure) {
        this.isPairedForSure = isPairedForSure;
        this.variants = variants;
        this.related = related;
        this.names = names;
        this.index = index;
        this.isByPath = isByPath;
    }

    @Override
    public Set<String> names() {
        return related.stream()
                .flatMap(own -> own.named().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public Set<String> namesOf(Method method) {
        return Set.of();
    }

    @Override
    public Set<String> patterns() {
        return Set.of();
    }

    @Override
    public Set<String> patternsOf(Method method) {
        return Set.of();
    }

    @Override
    public boolean isMissingFromGet() {
        return false;
    }

    @Override
    public boolean isClosed(Method method) {
        return othersAsWritten(method, requireNonNull(variants.get(method))) == Declared.Others.REJECTED;
    }

    /** Whether some schema of the alternative describes the other keys, also one that does not lead to this place. */
    @Override
    public boolean areOthersMembers() {
        return Stream.concat(variants.values().stream(), related.stream())
                .anyMatch(own -> own.others() == Declared.Others.DESCRIBED);
    }

    /**
     * Where no response leads, only a related Get can name its read-only members. With a Get, it may have secrets if that is closed or says that it leaves members out. In a
     * union that counts only if no request names them.
     */
    @Override
    public boolean isIncomplete(boolean isOnlyAlternative, boolean hasTags, boolean isShown) {
        if (!variants.containsKey(Method.GET)) {
            return !isShown
                    && related.stream()
                            .flatMap(own -> own.branch().components().stream())
                            .noneMatch(name -> name.equals(UsualNames.stem(name)));
        }
        return (isOnlyAlternative || (related.isEmpty() && variants.size() == 1))
                && (hasTags || isClosed(Method.GET) || omitsUnknownMembers(Method.GET));
    }

    /** Whether a variant is marked as leaving members out, and no schema here names them. A derived request would have them as {@code writeOnly}. */
    @Override
    public boolean omitsUnknownMembers(Method method) {
        return requireNonNull(variants.get(method)).branch().surely(part -> part.has(OpenMarks.OMITS_MEMBERS))
                && opposite(method).noneMatch(this::isDerivedOpenRequest);
    }

    /** Whether a variant declares its other keys, and has write-only properties. */
    private boolean isDerivedOpenRequest(Declared own) {
        return (own.others() == Declared.Others.DESCRIBED
                        || own.others() == Declared.Others.ACCEPTED
                        || own.branch().has("patternProperties"))
                && own.named().stream()
                        .flatMap(name -> own.schemasFor(name).stream())
                        .anyMatch(source -> index.isWriteOnly(source.schema()));
    }

    @Override
    public boolean passesOthers(Method method) {
        Declared own = requireNonNull(variants.get(method));
        Declared.Others others = othersAsWritten(method, own);
        if (omitsUnknownMembers(method)) {
            return false;
        }
        if (others == Declared.Others.DESCRIBED || others == Declared.Others.REJECTED) {
            return others == Declared.Others.DESCRIBED;
        }
        boolean mayBeGenerated = !own.branch().components().isEmpty();
        boolean hasProperties = own.hasProperties();
        // If only the other direction describes the other keys, they are read-only or write-only members.
        if ((mayBeGenerated || hasProperties)
                && opposite(method).anyMatch(other -> other.others() == Declared.Others.DESCRIBED)) {
            return false;
        }
        return others == Declared.Others.ACCEPTED || !hasProperties || (!isByPath && knowsEveryMember());
    }

    /** {@code --for-generators} gives every Get {@code additionalProperties: true}. This is what the schema would say without that flag. */
    private Declared.Others othersAsWritten(Method method, Declared own) {
        boolean mayBeForGenerators = method == Method.GET
                && own.others() == Declared.Others.ACCEPTED
                && own.branch().parts().stream()
                        .anyMatch(part -> Components.isComponent(part.schema())
                                && part.node().path("additionalProperties").booleanValue());
        if (!mayBeForGenerators) {
            return own.others();
        }
        if (own.branch().surely(part -> part.has(OpenMarks.OPEN))) {
            return Declared.Others.UNMENTIONED;
        }
        List<Declared> requests = opposite(method).toList();
        boolean mayHaveBeenClosed = (requests.isEmpty() || !isPairedForSure)
                ? own.branch().has("properties")
                : requests.stream().anyMatch(other -> other.others() == Declared.Others.REJECTED);
        return mayHaveBeenClosed ? Declared.Others.REJECTED : Declared.Others.ACCEPTED;
    }

    private Stream<Declared> opposite(Method method) {
        return Stream.concat(
                variants.entrySet().stream()
                        .filter(other -> (other.getKey() == Method.GET) != (method == Method.GET))
                        .map(Map.Entry::getValue),
                related.stream());
    }

    /** Whether the schemas here name all the members between them. */
    private boolean knowsEveryMember() {
        Declared get = variants.get(Method.GET);
        List<Declared> requests = Method.REQUESTS.stream()
                .filter(variants::containsKey)
                .map(variants::get)
                .toList();
        // A variant drops an alternative in which it has no member, and one direction alone cannot show that.
        if ((get == null || requests.isEmpty())
                && variants.values().stream()
                        .anyMatch(own -> !own.branch().chosen().isEmpty()
                                && !own.branch().has("discriminator"))) {
            return false;
        }
        // An open patch rejects each member that it leaves out, by its name.
        Declared patch = variants.get(Method.PATCH);
        if (patch != null
                && patch.others() != Declared.Others.REJECTED
                && !isSameAs(patch, variants.get(Method.PUT))
                && (patch.branch().has("properties") || !patch.rejected().isEmpty())) {
            return true;
        }
        if (get == null) {
            return requests.stream()
                    .anyMatch(own -> !own.branch().objectComponents().isEmpty()
                            && own.branch().objectComponents().stream()
                                    .map(UsualNames::stem)
                                    .allMatch(names::hasAllRequests));
        }
        List<String> components = get.branch().objectComponents();
        return components.isEmpty()
                ? !requests.isEmpty()
                : components.stream()
                        .allMatch(name -> names.hasAllRequests(name)
                                || requests.stream()
                                        .anyMatch(request ->
                                                request.branch().components().contains(name)));
    }

    private static boolean isSameAs(Declared one, @Nullable Declared other) {
        return other != null
                && !one.branch().components().isEmpty()
                && one.branch().components().equals(other.branch().components());
    }
}
