package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.tree.MergePatches;
import org.openapiinterfaces.tree.Nodes;

/** What an interface says of its patch schema is meant of patches, so it waits aside while the schema is made partial. */
public final class Verbatim {
    private static final List<String> KEYS = List.of(
            "minProperties",
            "maxProperties",
            "dependentRequired",
            "dependentSchemas",
            "if",
            "then",
            "else",
            "allOf",
            "anyOf",
            "oneOf",
            "not",
            "enum",
            "default");

    private Verbatim() {}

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
            JsonNode refused = aside.remove("not");
            schema.setAll(aside);
            if (refused != null && schema.putIfAbsent("not", refused) != null) {
                Refusals.add(schema, refused);
            }
        }
    }
}
