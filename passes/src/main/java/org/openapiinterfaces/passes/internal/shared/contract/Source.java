package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;

/**
 * A schema that describes a value.
 *
 * @param isConditional whether it may not apply, because it is under {@code then} or the like. A client could change the condition, so its
 *     members and flags always count. But it rejects nothing
 */
public record Source(Site schema, boolean isConditional) {
    public JsonNode node() {
        return schema.value();
    }

    Source to(Site other) {
        return new Source(other, isConditional);
    }

    /** Equal for the same schema, however it was reached. */
    public List<?> key() {
        return List.of(Identity.of(schema), isConditional);
    }
}
