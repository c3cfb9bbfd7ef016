package org.openapiinterfaces.passes.internal.language;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Turns a schema in Put's shape into the schema of its JSON Merge Patches. */
public final class PartialForm {
    private static final List<String> ABOUT_ALL_KEYS =
            List.of("dependentRequired", "minProperties", "maxProperties", "dependentSchemas", "dependencies");
    private static final List<String> CONDITIONALS = List.of("if", "then", "else");
    private static final List<String> MAP_VALUES = List.of("additionalProperties", "unevaluatedProperties");

    private final NullAcceptance nulls;

    public PartialForm(NullAcceptance nulls) {
        this.nulls = nulls;
    }

    public void apply(Site schema) {
        removeDefaults(schema);
        makePartial(schema);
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
        removeWholeObjectRules(schema);
        List<String> required = Nodes.textsIn(schema.path("required"));
        for (Site property : site.child("properties").children()) {
            makePartial(property);
            if (!required.contains(property.name())) {
                Clearing.allow(property, nulls);
            }
        }
        List<Site> mapValues = new ArrayList<>(site.child("patternProperties").children());
        for (String keyword : MAP_VALUES) {
            mapValues.add(site.child(keyword));
        }
        for (Site value : mapValues) {
            makePartial(value);
            Clearing.allow(value, nulls);
        }
        for (String name : required) {
            if (!schema.path("properties").has(name)) {
                Refusals.refuseNull(schema, name);
            }
        }
        requireOnlyDiscriminator(schema, required);
    }

    private static void requireOnlyDiscriminator(ObjectNode schema, List<String> required) {
        String marked = schema.path(WorkingKeys.DISCRIMINATOR).textValue();
        String own = schema.path("discriminator").path("propertyName").asText();
        if (marked != null || required.contains(own)) {
            schema.set("required", Nodes.texts(List.of(marked != null ? marked : own), schema));
        } else {
            schema.remove("required");
        }
    }

    /** A patch shows only some keys, so a rule about the keys together cannot be judged on it. */
    private static void removeWholeObjectRules(ObjectNode schema) {
        schema.remove(ABOUT_ALL_KEYS);
        if (schema.has("type") || schema.has("properties") || schema.has("required")) {
            schema.remove(CONDITIONALS);
            Refusals.remove(
                    schema,
                    clause -> Schemas.mayBe("object", clause)
                            && !Refusals.refusesKey(clause)
                            && Schemas.values(clause).isEmpty());
        }
    }
}
