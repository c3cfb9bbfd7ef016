package org.openapiinterfaces.passes.internal.forms;

import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.passes.internal.language.VariantNames;

/** How forms are named, and what is said when a name is taken. */
public record Naming(DerivedNames names, Problem taken) {
    /** For the patches that the members of interfaces refer to, which are named as those interfaces' own. */
    public static Naming forMembers(Document document) {
        String patch = VariantNames.in(document).mergePatch();
        String input = DerivedNames.USUAL.input();
        return new Naming(
                patch.equals(input) ? DerivedNames.USUAL : new DerivedNames(input, patch), FormLibrary.RENAMED);
    }
}
