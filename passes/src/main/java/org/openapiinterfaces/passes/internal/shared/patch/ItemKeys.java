package org.openapiinterfaces.passes.internal.shared.patch;

import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;

/** A key is a read-only property that names the items of an array. A request may send it, so that a server knows which stored item is meant. */
public final class ItemKeys {
    public static final String MARK = "x-key";

    private ItemKeys() {}

    public static boolean isMarked(Site property, SchemaIndex index) {
        return index.isTrueInAPart(MARK, property);
    }
}
