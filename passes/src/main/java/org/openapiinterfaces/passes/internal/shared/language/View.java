package org.openapiinterfaces.passes.internal.shared.language;

import java.util.List;
import org.openapiinterfaces.language.Variant;

/** A variant with only the {@code listed} members, or with all but those. */
record View(Variant variant, boolean listsWhatStays, List<String> listed) {
    boolean keeps(String member) {
        return listed.contains(member) == listsWhatStays;
    }

    /** The same view, as it is for the keys that have no name. */
    View ofOtherKeys() {
        return new View(variant, false, List.of());
    }
}
