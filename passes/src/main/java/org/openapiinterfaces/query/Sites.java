package org.openapiinterfaces.query;

import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;

/** Finds the places that the answers come from. */
final class Sites {
    private Sites() {}

    /** The schema of a parameter, a header or a media type. A reference that cannot be followed stands for it, and so shows as unknown. */
    static Site schemaOf(Site site, References references) {
        if (!Set.of(Kind.PARAMETER, Kind.HEADER, Kind.MEDIA_TYPE).contains(site.kind())) {
            return site.as(Kind.SCHEMA);
        }
        Site holder = references.follow(site).as(site.kind());
        return holder.value().has("$ref")
                ? holder.as(Kind.SCHEMA)
                : holder.owned(Kind.MEDIA_TYPE).stream()
                        .findFirst()
                        .map(content -> schemaOf(content, references))
                        .orElse(holder.child("schema"));
    }

    /** What is under the same keys now. An item of a list, and what was moved or removed, stays the object that it was. */
    static Site now(Site site) {
        return site.parent()
                .filter(parent -> parent.value().isObject())
                .map(parent -> now(parent).child(site.name()))
                .filter(found -> !found.value().isMissingNode())
                .orElse(site);
    }
}
