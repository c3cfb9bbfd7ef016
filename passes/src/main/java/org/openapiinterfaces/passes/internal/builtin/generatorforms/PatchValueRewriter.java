package org.openapiinterfaces.passes.internal.builtin.generatorforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.IdentityHashMap;
import java.util.List;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.NullableUnion;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.PlainTypes;
import org.openapiinterfaces.passes.internal.shared.patch.SwitchAnalysis;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Rewrites the schema of one property of a patch so that code generators handle it. {@code docs/generators.md} says which
 * generator needs each change.
 */
final class PatchValueRewriter {
    private final SchemaIndex index;
    private final IdentityHashMap<JsonNode, String> typesOfNullKeys = new IdentityHashMap<>();

    /** Make it before any of the {@code values} is rewritten. */
    PatchValueRewriter(SchemaIndex index, List<Site> values) {
        this.index = index;
        List<Site> nullKeys = values.stream()
                .filter(value -> value.keyword().equals("properties") && NullableUnion.isNullBranch(value.value()))
                .toList();
        if (!nullKeys.isEmpty()) {
            SwitchAnalysis switches = new SwitchAnalysis(index);
            Patches.find(index.document(), SwitchAnalysis::isUnion).forEach(switches::add);
            nullKeys.forEach(key -> switches.of(key.owner().orElseThrow())
                    .typeOf(key.name())
                    .ifPresent(type -> typesOfNullKeys.put(key.value(), type)));
        }
    }

    void rewrite(Site value) {
        ObjectNode schema = value.node();
        if (NullableUnion.isNullBranch(schema)) {
            giveType(schema, typesOfNullKeys.getOrDefault(schema, "string"));
        } else if (!index.rejectsNull(value)) {
            PlainTypes.simplify(value, index).ifPresent(nullBranch -> nullBranch.put(WorkingKeys.UNTYPED_NULL, true));
        } else if (value.keyword().equals("properties") && isCollection(value)) {
            keepUnset(schema);
        }
    }

    /** The schema still accepts only null, because it rejects the type again. */
    private static void giveType(ObjectNode onlyNull, String type) {
        onlyNull.set("type", Nodes.textArray(List.of(type, "null"), onlyNull));
        if (type.equals("array")) {
            onlyNull.set("items", Nodes.object(onlyNull));
        }
        onlyNull.set("not", Nodes.object(onlyNull).put("type", type));
    }

    /** With {@code x-nullable}, Java starts a collection unset and not empty. Prism takes the key to allow null. */
    private void keepUnset(ObjectNode collection) {
        collection.put("x-nullable", true);
        if (index.document().version() != OpenApiVersion.V3_0
                && collection.putIfAbsent("not", SchemaEdits.onlyNull(collection)) != null) {
            NotClauses.add(collection, SchemaEdits.onlyNull(collection));
        }
    }

    /** Java gives an `enum` a type of its own, and a subclass's getter cannot return another type than its parent's. */
    static void hideNarrowedDiscriminator(Site patch, SchemaIndex index) {
        String tag = patch.node().path(WorkingKeys.DISCRIMINATOR).asText();
        boolean isInherited = patch.node().has("allOf")
                && index.parts(patch).stream()
                        .skip(1)
                        .anyMatch(part -> part.value().has("discriminator"));
        if (isInherited
                && patch.node().path("properties").get(tag) instanceof ObjectNode property
                && property.has("enum")
                && !property.has("not")) {
            ObjectNode values = Nodes.object(property).set("enum", property.get("enum"));
            Nodes.replaceKey(property, "enum", "not", Nodes.object(property).set("not", values));
        }
    }

    private boolean isCollection(Site value) {
        List<JsonNode> parts = index.parts(value).stream().map(Site::value).toList();
        boolean hasProperties =
                parts.stream().anyMatch(part -> !part.path("properties").isEmpty());
        return parts.stream()
                .anyMatch(part -> Schemas.types(part).contains("array")
                        || part.has("items")
                        || (!hasProperties
                                && (part.path("additionalProperties").isObject()
                                        || part.path("additionalProperties").booleanValue())));
    }
}
