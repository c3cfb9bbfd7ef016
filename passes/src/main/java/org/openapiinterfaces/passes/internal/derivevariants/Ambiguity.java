package org.openapiinterfaces.passes.internal.derivevariants;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.Disjointness;

/** Finds the {@code oneOf} lists in which a derived form could match two branches, and which must become {@code anyOf}. */
final class Ambiguity {
    private final Flags flags;
    private final Needs needs;
    private final Disjointness disjointness;

    Ambiguity(Flags flags, Needs needs) {
        this.flags = flags;
        this.needs = needs;
        this.disjointness = new Disjointness(flags.targets());
    }

    /** {@code lostAround} is what the schema that holds the list loses. */
    boolean arises(Site original, Form form, Set<String> lostAround) {
        List<Site> branches = original.child("oneOf").children();
        Optional<String> tag = flags.discriminators().tag(original);
        if (form == Form.PATCH
                && branches.stream().anyMatch(branch -> needs.of(branch, form).equals(Optional.of(form)))) {
            return tag.filter(name -> flags.discriminators().tellsPatchesApart(original, name))
                    .isEmpty();
        }
        return branches.stream()
                .anyMatch(a -> branches.stream().anyMatch(b -> losesDistinction(a, b, form, lostAround)));
    }

    /** Whether {@code a} required something that {@code b} did not, and now no longer does. */
    private boolean losesDistinction(Site a, Site b, Form form, Set<String> lostAround) {
        Set<String> lost = flags.lost(a, form.lostFlag());
        if (a == b || (lost.isEmpty() && lostAround.isEmpty())) {
            return false;
        }
        Set<String> distinct = flags.requiredNames(a);
        distinct.removeAll(flags.requiredNames(b));
        return !distinct.isEmpty()
                && distinct.stream().allMatch(name -> lost.contains(name) || lostAround.contains(name))
                && !disjointness.holdsFor(a, b);
    }
}
