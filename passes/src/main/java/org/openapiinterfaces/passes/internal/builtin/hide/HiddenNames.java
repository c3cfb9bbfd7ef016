package org.openapiinterfaces.passes.internal.builtin.hide;

import java.util.HashSet;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;

/**
 * What the parts that were removed were called. {@link Hide} fills it in, and {@link OutputCheck} searches for it.
 *
 * @param values the texts that only a hidden branch allowed
 * @param scopes the OAuth scopes that a hidden part required. A visible scheme may still declare them
 */
record HiddenNames(Set<String> names, Set<String> values, Set<String> scopes) {
    HiddenNames() {
        this(new HashSet<>(), new HashSet<>(), new HashSet<>());
    }

    void addAllIn(Site part) {
        PartNames.addAllIn(part, names);
        scopes.addAll(PartNames.requiredScopes(part));
    }
}
