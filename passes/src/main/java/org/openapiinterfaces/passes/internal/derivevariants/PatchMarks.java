package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Refusals;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Readies a derived patch for {@code merge-patch} and {@code discriminator-nulls}. */
final class PatchMarks {
    private PatchMarks() {}

    /** {@code merge-patch} goes into properties by itself, so only a whole schema or a branch is marked as its work. */
    static void mark(
            ObjectNode patch, Site original, List<String> leftOut, boolean isWhole, Discriminators discriminators) {
        if (isWhole) {
            patch.put(WorkingKeys.PARTIAL, true);
        }
        if (Schemas.closingKeyword(patch).isEmpty()) {
            leftOut.forEach(name -> Refusals.refuseKey(patch, name));
        }
        discriminators.tag(original).ifPresent(tag -> {
            patch.put(WorkingKeys.DISCRIMINATOR, tag).set(WorkingKeys.LEFT_OUT, Nodes.textArray(leftOut, patch));
            pin(patch, tag, discriminators.valuesToPin(original, tag));
        });
    }

    /** Whole alternatives may differ by their required properties. Their patches can differ only by the discriminator. */
    private static void pin(ObjectNode patch, String tag, Set<String> values) {
        if (!values.isEmpty()) {
            ObjectNode properties = Nodes.objectAt(patch, "properties");
            properties.putIfAbsent(tag, Nodes.object(patch).put("type", "string"));
            Nodes.objectAt(properties, tag).set("enum", Nodes.textArray(values, patch));
        }
    }
}
