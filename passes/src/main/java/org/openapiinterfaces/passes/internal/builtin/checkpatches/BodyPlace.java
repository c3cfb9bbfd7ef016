package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.StoredValue;

/** One value in a PATCH body: its schema, the value that it changes, and the keys that lead to it. */
record BodyPlace(PatchBody body, CombinedSchema schema, StoredValue stored, List<String> path, Evidence evidence) {
    /** What is known directly at a place. Each constant knows more than the one before. */
    enum Evidence {
        /** The body is a patch that this run has derived. Only what its resource forbids can be wrong with it. */
        DERIVED,
        NEITHER,
        BODY,
        BODY_AND_RESOURCE;

        Evidence atMost(Evidence other) {
            return compareTo(other) < 0 ? this : other;
        }
    }

    BodyPlace below(String key, CombinedSchema inner, StoredValue innerStored, Evidence innerEvidence) {
        List<String> keys = new ArrayList<>(path);
        keys.add(key);
        return new BodyPlace(body, inner, innerStored, keys, innerEvidence);
    }

    /** A patch that has a value here, for a message. */
    String sample(JsonNode value) {
        return "`" + SamplePatches.of(path, value) + "`";
    }
}
