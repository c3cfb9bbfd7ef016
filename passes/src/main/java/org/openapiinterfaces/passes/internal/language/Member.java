package org.openapiinterfaces.passes.internal.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.passes.internal.schema.Schemas;

/** A member, with the variants that have it and those that require it. MergePatch is in Put's shape. */
public record Member(String name, ObjectNode node, JsonNode schema, Set<Variant> presentIn, Set<Variant> requiredIn) {
    public boolean isIn(Variant variant) {
        return presentIn.contains(variant);
    }

    public boolean isRequiredIn(Variant variant) {
        return isIn(variant) && requiredIn.contains(variant);
    }

    /** The one text that the schema allows, as a discriminator needs. */
    public Optional<String> constantText() {
        List<JsonNode> values = Schemas.values(schema);
        return values.size() == 1 ? Optional.ofNullable(values.get(0).textValue()) : Optional.empty();
    }
}
