package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Two whole values may differ where their patches do not. A {@code oneOf} would then refuse a right patch. */
public final class Overlaps {
    private Overlaps() {}

    /** Turns {@code oneOf} into {@code anyOf} wherever a patch could match two of its branches. */
    public static void loosen(Site patch, SchemaTargets targets) {
        patch.each(Kind.SCHEMA, schema -> {
            if (schema.node().has("oneOf") && overlap(objectBranches(schema, targets))) {
                Schemas.oneOfToAnyOf(schema.node());
            }
        });
    }

    private static List<JsonNode> objectBranches(Site schema, SchemaTargets targets) {
        List<JsonNode> objects = new ArrayList<>();
        for (Site branch : schema.child("oneOf").children()) {
            JsonNode target = targets.of(branch).orElse(branch).value();
            if (Schemas.mayBe("object", target) && Schemas.values(target).isEmpty()) {
                objects.add(target);
            }
        }
        return objects;
    }

    private static boolean overlap(List<JsonNode> branches) {
        for (JsonNode patch : branches) {
            for (JsonNode other : branches) {
                if (patch != other && Patches.isVariant(patch) && overlap(patch, other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean overlap(JsonNode patch, JsonNode other) {
        if (patch.has(WorkingKeys.DISCRIMINATOR)
                && patch.get(WorkingKeys.DISCRIMINATOR).equals(other.get(WorkingKeys.DISCRIMINATOR))) {
            return false;
        }
        boolean onlyOtherAcceptsEmpty = patch.has("required") && !other.has("required");
        return Schemas.closingKeyword(patch).isEmpty()
                || Schemas.closingKeyword(other).isEmpty()
                || onlyOtherAcceptsEmpty
                || Nodes.keys(patch.path("properties")).stream().anyMatch(other.path("properties")::has);
    }
}
