package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Site;

/** Wraps a node for use in a key. Two are equal only for the very same node, whereas Jackson compares contents. */
public record Identity(JsonNode node) {
    public static Identity of(Site site) {
        return new Identity(site.value());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Identity that && node == that.node;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(node);
    }
}
