package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.MergePatches;
import org.openapiinterfaces.tree.Nodes;

/**
 * Holds back what an interface says about its patch schema under {@code variants}, until that schema has been made partial.
 *
 * <p>An author who writes {@code MergePatch: {minProperties: 1}} means it for patches. {@link PatchConverter} would take it
 * for a rule about complete values and remove it, so meanwhile it is kept under a working key.
 */
public final class DeferredOverrides {
    /** What the conversion would change. The schemas of properties are left out, because they should be converted. */
    private static final Set<String> KEYS = Keywords.where(each -> each.inPatch() != Keyword.InPatch.KEPT
            && each.subject() != Keyword.Subject.PROPERTY_VALUES
            && each.holds() != Keyword.Holds.NAMES);

    private DeferredOverrides() {}

    /** Moves the keys that making partial would change out of {@code patch}. */
    public static void setAside(ObjectNode patch, ObjectNode schema) {
        ObjectNode aside = Nodes.object(patch);
        KEYS.stream().filter(patch::has).forEach(key -> aside.set(key, patch.remove(key)));
        if (!aside.isEmpty()) {
            schema.set(WorkingKeys.VERBATIM, MergePatches.extend(Nodes.objectAt(schema, WorkingKeys.VERBATIM), aside));
        }
    }

    public static void restore(ObjectNode schema) {
        if (schema.remove(WorkingKeys.VERBATIM) instanceof ObjectNode aside) {
            JsonNode rejected = aside.remove("not");
            schema.setAll(aside);
            if (rejected != null && schema.putIfAbsent("not", rejected) != null) {
                NotClauses.add(schema, rejected);
            }
        }
    }
}
