package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Turns a schema in Put's shape into the schema of its JSON Merge Patches. */
public final class PartialForm {
    private final NullAcceptance nulls;

    public PartialForm(NullAcceptance nulls) {
        this.nulls = nulls;
    }

    public void apply(Site schema) {
        removeDefaults(schema);
        makePartial(schema);
    }

    /** Whether {@link #apply} would change this schema's own keys, or how its properties treat null. */
    public boolean changes(Site site) {
        JsonNode schema = site.value();
        if (schema.has("default") || !Schemas.mayBe("object", schema)) {
            return schema.has("default");
        }
        return schema.has("required")
                || WholeObjectRules.areIn(schema)
                || values(site).stream()
                        .anyMatch(value -> value.value().isObject() && nulls.of(value) != NullAcceptance.Answer.YES);
    }

    /** The schemas of the properties, and of the values under other keys. */
    private static List<Site> values(Site schema) {
        List<Site> values = schema.owned(Kind.SCHEMA);
        values.removeIf(value -> !Schemas.VALUE_KEYWORDS.contains(value.keyword()));
        return values;
    }

    /** Generated clients send defaults, which would reset members that the caller never touched. */
    private static void removeDefaults(Site top) {
        top.walk(site -> {
            boolean outsideArrays =
                    site.kind() == Kind.SCHEMA && (site == top || !Schemas.ARRAY_KEYWORDS.contains(site.keyword()));
            if (outsideArrays && site.is(Kind.SCHEMA)) {
                site.node().remove("default");
            }
            return outsideArrays;
        });
    }

    private void makePartial(Site site) {
        if (!(site.value() instanceof ObjectNode schema) || !Schemas.mayBe("object", schema)) {
            return;
        }
        WholeObjectRules.remove(schema);
        List<String> required = Nodes.textsIn(schema.path("required"));
        String discriminator = schema.path(WorkingKeys.DISCRIMINATOR).textValue();
        for (Site value : values(site)) {
            makePartial(value);
            boolean cannotGo = required.contains(value.name()) || value.name().equals(discriminator);
            if (!(cannotGo && value.keyword().equals("properties"))) {
                Clearing.allow(value, nulls);
            }
        }
        for (String name : required) {
            if (!schema.path("properties").has(name) && !name.equals(discriminator)) {
                Refusals.refuseNull(schema, name);
            }
        }
        requireOnlyDiscriminator(schema, required);
    }

    private static void requireOnlyDiscriminator(ObjectNode schema, List<String> required) {
        String marked = schema.path(WorkingKeys.DISCRIMINATOR).textValue();
        String own = schema.path("discriminator").path("propertyName").asText();
        if (marked != null || required.contains(own)) {
            schema.set("required", Nodes.textArray(List.of(marked != null ? marked : own), schema));
        } else {
            schema.remove("required");
        }
    }
}
