package org.openapiinterfaces.passes.internal.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;

/** Follows {@code $interface} as well as {@code $ref}. */
public final class VariantTargets implements SchemaTargets {
    private final References references;
    private final Site schemas;
    private final VariantNames names;
    private final JsonNode interfaces;
    private final boolean nullableCounts;
    private final Map<String, String> schemaNameByVariant = new HashMap<>();

    public VariantTargets(Document document) {
        references = new References(document);
        schemas = document.components("schemas");
        names = VariantNames.in(document);
        interfaces = Interfaces.of(document);
        nullableCounts = document.version() == OpenApiVersion.V3_0 || Interfaces.areDeclaredIn(document);
        for (Map.Entry<String, JsonNode> schema : schemas.value().properties()) {
            if (schema.getValue().get(WorkingKeys.VARIANT) instanceof TextNode variant) {
                schemaNameByVariant.put(variant.textValue(), schema.getKey());
            }
        }
    }

    public static boolean isReference(JsonNode schema) {
        return schema.has("$ref") || schema.has(InterfaceReference.KEY);
    }

    @Override
    public References references() {
        return references;
    }

    @Override
    public boolean isReferenceKey(String keyword) {
        return keyword.equals("$ref") || keyword.equals(InterfaceReference.KEY);
    }

    @Override
    public boolean nullableCounts() {
        return nullableCounts;
    }

    /** The generated variant, or else a written schema of the name that it would have. */
    public Optional<Site> of(InterfaceReference reference) {
        String generated = schemaNameByVariant.get(reference.toString());
        if (generated != null) {
            return Optional.of(schemas.child(generated));
        }
        JsonNode declaration = interfaces.path(reference.name());
        return Optional.of(reference.suffix())
                .filter(variant -> Variants.standard(variant).isPresent()
                        || declaration.path(Variants.KEY).path(variant).has("from"))
                .map(variant -> schemas.child(names.of(reference.name(), variant, declaration)))
                .filter(schema -> !schema.value().isMissingNode())
                // A variant of another interface is no stand-in for a variant of this one.
                .filter(schema -> !schema.value().has(WorkingKeys.VARIANT) || !interfaces.has(reference.name()));
    }

    @Override
    public Optional<Site> of(Site schema) {
        Optional<InterfaceReference> reference = InterfaceReference.in(schema.value());
        return reference.isPresent()
                ? of(reference.get())
                : references.target(schema).map(target -> target.as(Kind.SCHEMA));
    }
}
