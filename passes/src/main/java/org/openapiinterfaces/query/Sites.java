package org.openapiinterfaces.query;

import org.openapiinterfaces.openapi.Site;

/** Finds a place again after a pass has edited the document. */
final class Sites {
    private Sites() {}

    /** What is under the same keys now. An item of a list, and what was moved or removed, stays the object that it was. */
    static Site now(Site site) {
        return site.parent()
                .filter(parent -> parent.value().isObject())
                .map(parent -> now(parent).child(site.name()))
                .filter(found -> !found.value().isMissingNode())
                .orElse(site);
    }
}
