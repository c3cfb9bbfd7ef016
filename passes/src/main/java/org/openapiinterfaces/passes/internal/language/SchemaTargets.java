package org.openapiinterfaces.passes.internal.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Finds the schema that a {@code $ref} or an {@code $interface} stands for. */
public final class SchemaTargets {
    private final References references;
    private final Site schemas;
    private final VariantNames names;
    private final JsonNode interfaces;
    private final Map<String, String> schemaNameByVariant = new HashMap<>();

    public SchemaTargets(Document document) {
        references = new References(document);
        schemas = document.components("schemas");
        names = VariantNames.in(document);
        interfaces = Interfaces.of(document);
        for (Map.Entry<String, JsonNode> schema : schemas.value().properties()) {
            if (schema.getValue().get(WorkingKeys.VARIANT) instanceof TextNode variant) {
                schemaNameByVariant.put(variant.textValue(), schema.getKey());
            }
        }
    }

    public static boolean isReference(JsonNode schema) {
        return schema.has("$ref") || schema.has(InterfaceReference.KEY);
    }

    public References references() {
        return references;
    }

    /** The generated variant, or else a written schema of the name that it would have. */
    public Optional<Site> of(InterfaceReference reference) {
        String generated = schemaNameByVariant.get(reference.toString());
        if (generated != null) {
            return Optional.of(schemas.child(generated));
        }
        return reference
                .variant()
                .map(variant -> schemas.child(names.of(reference.name(), variant)))
                .filter(schema -> !schema.value().isMissingNode())
                // A variant of another interface is no stand-in for a variant of this one.
                .filter(schema -> !schema.value().has(WorkingKeys.VARIANT) || !interfaces.has(reference.name()));
    }

    /** The target of a schema's reference, if it has one that can be followed. */
    public Optional<Site> of(Site schema) {
        Optional<InterfaceReference> reference = InterfaceReference.in(schema.value());
        return reference.isPresent()
                ? of(reference.get())
                : references.target(schema).map(target -> target.as(Kind.SCHEMA));
    }

    /** A schema and all that always apply with it: its reference's target and its {@code allOf}, to any depth. */
    public List<Site> parts(Site schema) {
        if (!isReference(schema.value()) && !schema.value().has("allOf")) {
            return List.of(schema);
        }
        List<Site> parts = new ArrayList<>();
        addParts(schema, parts, Nodes.identitySet());
        return parts;
    }

    private void addParts(Site schema, List<Site> parts, Set<JsonNode> seen) {
        if (seen.add(schema.value())) {
            parts.add(schema);
            of(schema).ifPresent(target -> addParts(target, parts, seen));
            for (Site branch : schema.child("allOf").children()) {
                addParts(branch, parts, seen);
            }
        }
    }

    /** The names that a schema and its parts require. */
    public Set<String> requiredNames(Site schema) {
        Set<String> required = new LinkedHashSet<>();
        parts(schema).forEach(part -> required.addAll(Nodes.textsIn(part.value().path("required"))));
        return required;
    }

    /** The names of the properties that a schema and its parts declare. */
    public Set<String> propertyNames(Site schema) {
        Set<String> properties = new LinkedHashSet<>();
        for (Site part : parts(schema)) {
            properties.addAll(Nodes.keys(part.value().path("properties")));
        }
        return properties;
    }
}
