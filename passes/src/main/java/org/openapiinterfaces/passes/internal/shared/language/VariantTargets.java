package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;

/** Finds the schema that an {@code $interface} reference stands for. */
public final class VariantTargets {
    private final Document document;
    private final VariantNames names;
    private final JsonNode interfaces;
    private @Nullable Map<String, String> schemaNameByVariant;

    public VariantTargets(Document document) {
        this.document = document;
        names = VariantNames.in(document);
        interfaces = Interfaces.of(document);
    }

    /** The generated variant, or else a hand-written schema of the name that it would have. */
    public Optional<Site> of(InterfaceReference reference) {
        Site schemas = document.components("schemas");
        JsonNode declaration = interfaces.path(reference.name());
        Site named = schemas.child(names.of(reference.name(), reference.suffix(), declaration));
        JsonNode mark = named.value().path(WorkingKeys.VARIANT);
        if (mark.asText().equals(reference.toString())) {
            return Optional.of(named);
        }
        boolean isVariantName = Variants.standard(reference.suffix()).isPresent()
                || declaration.path(Variants.KEY).path(reference.suffix()).has("from");
        // A variant of another interface is no stand-in for a variant of this one.
        boolean standsIn = isVariantName
                && !named.value().isMissingNode()
                && (mark.isMissingNode() || declaration.isMissingNode());
        return renamed(reference, schemas).or(() -> Optional.of(named).filter(unused -> standsIn));
    }

    /** A plugin or an overlay may have renamed a variant, so it is then found by its mark. */
    private Optional<Site> renamed(InterfaceReference reference, Site schemas) {
        if (schemaNameByVariant == null) {
            schemaNameByVariant = new HashMap<>();
            for (Site schema : schemas.children()) {
                schemaNameByVariant.put(schema.value().path(WorkingKeys.VARIANT).asText(), schema.name());
            }
        }
        return Optional.ofNullable(schemaNameByVariant.get(reference.toString()))
                .map(schemas::child);
    }
}
