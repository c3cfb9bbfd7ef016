package org.openapiinterfaces.passes.internal.shared.patch;

import java.util.Collections;
import java.util.Set;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;

/** Judges by the names of their properties whether a request and a response describe the same object. */
public final class Resemblance {
    private Resemblance() {}

    /** Like {@link #matches}, for objects that have at least one name in common. */
    public static boolean sharesNames(CombinedSchema body, CombinedSchema stored) {
        return !Collections.disjoint(body.possibleNames(), stored.possibleNames()) && matches(body, stored);
    }

    /**
     * Whether two objects share at least half of the properties of the smaller one. A list, or another resource at the same
     * path, may share a name or two with the body by chance.
     */
    public static boolean matches(CombinedSchema body, CombinedSchema stored) {
        return !stored.isPartlyUnknown()
                && stored.possibleValues().types().contains("object")
                && (shareHalf(body.possibleNames(), stored.possibleNames())
                        || (!Collections.disjoint(body.propertyNames(), stored.propertyNames())
                                && shareHalf(body.propertyNames(), stored.propertyNames())));
    }

    public static boolean shareHalf(Set<String> a, Set<String> b) {
        return a.stream().filter(b::contains).count() * 2 >= Math.min(a.size(), b.size());
    }
}
