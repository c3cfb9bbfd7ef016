package org.openapiinterfaces.passes.internal.builtin.mergepatch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives advice where a patch drops {@code required} from a schema that only PATCH uses. Its author wrote that
 * {@code required} for the patch, and may have meant it. Make one before the patches are converted.
 */
final class DroppedRequirements {

    /** The {@code required} that each marked schema had. */
    private final IdentityHashMap<JsonNode, JsonNode> before = new IdentityHashMap<>();

    DroppedRequirements(List<Site> patches) {
        patches.forEach(patch -> Patches.eachPart(patch, part -> {
            if (part.node().remove(WorkingKeys.PATCH_ONLY) != null && Schemas.mayBe("object", part.value())) {
                before.put(part.value(), part.value().path("required"));
            }
        }));
    }

    void advise(List<Site> patches, SchemaIndex index, Reporter reporter) {
        if (before.isEmpty()) {
            return;
        }
        // One part can go on requiring what another part of the same object used to.
        IdentityHashMap<JsonNode, Set<String>> stillRequired = new IdentityHashMap<>();
        patches.forEach(patch -> Patches.eachPart(
                patch,
                whole -> index.parts(whole)
                        .forEach(part -> stillRequired
                                .computeIfAbsent(part.value(), unused -> new HashSet<>())
                                .addAll(index.requiredNames(whole)))));
        before.forEach((schema, required) -> {
            List<String> dropped = new ArrayList<>(Nodes.textsIn(required));
            dropped.removeAll(stillRequired.getOrDefault(schema, Set.of()));
            if (!dropped.isEmpty()) {
                reporter.report(RequiredInPatch.DROPPED.atKey(
                        required, "the derived patch no longer requires `" + String.join("`, `", dropped) + "`"));
            }
        });
    }
}
