package org.openapiinterfaces.openapi;

import java.util.List;
import java.util.stream.Stream;

/** Lets a test in another package read the grammar. */
public final class NewKeys {
    private NewKeys() {}

    /** Each key that a version adds, as in {@code path item: query}. */
    public static List<String> in(OpenApiVersion version) {
        return Stream.of(Kind.values())
                // An operation interface has the keys of a path item, and is not in the output.
                .filter(kind -> kind != Kind.INTERFACE)
                .flatMap(kind -> Stream.of(Kind.values())
                        .flatMap(held -> kind.keysHolding(held).stream())
                        .filter(key -> Grammar.slot(kind, key).since() == version)
                        .map(key -> kind + ": " + key))
                .toList();
    }
}
