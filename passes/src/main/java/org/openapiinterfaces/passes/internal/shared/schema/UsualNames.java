package org.openapiinterfaces.passes.internal.shared.schema;

import java.util.List;

/** The endings that the names of request schemas usually have. */
public final class UsualNames {
    public static final List<String> ENDINGS = List.of("Post", "Put", "MergePatch", "Input");

    private UsualNames() {}

    /** {@code User} for {@code UserPut}. */
    public static String stem(String name) {
        return ENDINGS.stream()
                .filter(ending -> name.endsWith(ending) && !name.equals(ending))
                .findFirst()
                .map(ending -> name.substring(0, name.length() - ending.length()))
                .orElse(name);
    }
}
