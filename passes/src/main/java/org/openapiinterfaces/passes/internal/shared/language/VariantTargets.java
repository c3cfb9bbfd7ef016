package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;

/** Finds the schema that an {@code $interface} reference stands for. */
public final class VariantTargets {
    private final Site schemas;
    private final VariantNames names;
    private final JsonNode interfaces;
    private final Map<String, String> schemaNameByVariant = new HashMap<>();

    public VariantTargets(Document document) {

        schemas = document.components("schemas");
        names = VariantNames.in(document);
        interfaces = Interfaces.of(document);

        for (Map.Entry<String, JsonNode> schema : schemas.value().properties()) {
            if (schema.getValue().get(WorkingKeys.VARIANT) instanceof TextNode variant) {
                schemaNameByVariant.put(variant.textValue(), schema.getKey());
            }
        }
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
}
