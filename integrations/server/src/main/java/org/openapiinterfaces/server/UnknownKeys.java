package org.openapiinterfaces.server;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.passes.internal.shared.language.OpenMarks;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.UsualNames;

/**
 * Decides whether the keys that no schema declares pass through one variant of one alternative.
 *
 * <p>An open schema passes them, but only if we can be sure that such a key is not a member that the schema leaves out, such as a password
 * or an {@code id}. For a resource that is found by its path, a schema that merely does not mention other keys passes none.
 */
final class UnknownKeys {
    private final Map<Role, Declared> variants;
    private final List<Declared> related;
    private final RelatedSchemas names;
    private final boolean isByPath;
    private final boolean isPairedForSure;

    UnknownKeys(
            Map<Role, Declared> variants,
            List<Declared> related,
            RelatedSchemas names,
            boolean isByPath,
            boolean isPairedForSure) {
        this.isPairedForSure = isPairedForSure;
        this.variants = variants;
        this.related = related;
        this.names = names;
        this.isByPath = isByPath;
    }

    boolean areRejectedIn(Role role) {
        return othersAsWritten(role, requireNonNull(variants.get(role))) == Declared.Others.REJECTED;
    }

    /** Whether some schema of the alternative describes the other keys, also one that does not lead to this place. */
    boolean areMembers() {
        return Stream.concat(variants.values().stream(), related.stream())
                .anyMatch(own -> own.others() == Declared.Others.DESCRIBED);
    }

    /** Whether such a key could be a write-only member, because Get is closed or says that it leaves members out. */
    boolean mayBeSecret() {
        return variants.containsKey(Role.GET) && (areRejectedIn(Role.GET) || mayOmitUnknownMembers(Role.GET));
    }

    /** Whether a variant is marked as leaving members out, and no schema here names them. A derived request would have them as {@code writeOnly}. */
    boolean mayOmitUnknownMembers(Role role) {
        return requireNonNull(variants.get(role)).branch().surely(part -> part.has(OpenMarks.OMITS_MEMBERS))
                && opposite(role).noneMatch(Declared::isDerivedOpenRequest);
    }

    boolean passIn(Role role) {
        Declared own = requireNonNull(variants.get(role));
        Declared.Others others = othersAsWritten(role, own);
        if (mayOmitUnknownMembers(role)) {
            return false;
        }
        if (others == Declared.Others.DESCRIBED || others == Declared.Others.REJECTED) {
            return others == Declared.Others.DESCRIBED;
        }
        boolean mayBeGenerated = !own.branch().components().isEmpty();
        boolean hasProperties = own.branch().has("properties") || own.branch().has("patternProperties");
        // If only the other direction describes the other keys, they are read-only or write-only members.
        if ((mayBeGenerated || hasProperties)
                && opposite(role).anyMatch(other -> other.others() == Declared.Others.DESCRIBED)) {
            return false;
        }
        return others == Declared.Others.ACCEPTED || !hasProperties || (!isByPath && knowsEveryMember());
    }

    /** {@code --for-generators} gives every Get {@code additionalProperties: true}. This is what the schema would say without that flag. */
    private Declared.Others othersAsWritten(Role role, Declared own) {
        boolean mayBeForGenerators = role == Role.GET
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
        List<Declared> requests = opposite(role).toList();
        boolean mayHaveBeenClosed = (requests.isEmpty() || !isPairedForSure)
                ? own.branch().has("properties")
                : requests.stream().anyMatch(other -> other.others() == Declared.Others.REJECTED);
        return mayHaveBeenClosed ? Declared.Others.REJECTED : Declared.Others.ACCEPTED;
    }

    private Stream<Declared> opposite(Role role) {
        return Stream.concat(
                variants.entrySet().stream()
                        .filter(other -> (other.getKey() == Role.GET) != (role == Role.GET))
                        .map(Map.Entry::getValue),
                related.stream());
    }

    /** Whether the schemas here name all the members between them. */
    private boolean knowsEveryMember() {
        Declared get = variants.get(Role.GET);
        List<Declared> requests = Role.REQUESTS.stream()
                .filter(variants::containsKey)
                .map(variants::get)
                .toList();
        // A variant drops an alternative in which it has no member, and one direction alone cannot show that.
        if ((get == null || requests.isEmpty())
                && variants.values().stream()
                        .anyMatch(own -> own.branch().chosen().isPresent()
                                && !own.branch().has("discriminator"))) {
            return false;
        }
        // An open patch rejects each member that it leaves out, by its name.
        Declared patch = variants.get(Role.PATCH);
        if (patch != null
                && patch.others() != Declared.Others.REJECTED
                && !isSameAs(patch, variants.get(Role.PUT))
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
