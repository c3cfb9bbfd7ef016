package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Finds the schema that a reference stands for. */
public interface SchemaTargets {
    References references();

    /** Whether a keyword names another schema, as {@code $ref} does. */
    boolean isReferenceKey(String keyword);

    /** The target of a schema's reference, if it has one that can be followed. */
    Optional<Site> of(Site schema);

    /** Whether {@code nullable: true} lets null in. Where it does not, a validator ignores it. */
    boolean nullableCounts();

    /** A schema and all that always apply with it: its reference's target and its {@code allOf}, to any depth. */
    default List<Site> parts(Site schema) {
        if (!schema.value().has("allOf") && of(schema).isEmpty()) {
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

    /** Like {@link #parts}, with the branches of choices too: all that can judge an object for this schema. */
    default List<Site> objectParts(Site schema) {
        List<Site> found = new ArrayList<>();
        addObjectParts(schema, found, Nodes.identitySet());
        return found;
    }

    private void addObjectParts(Site schema, List<Site> found, Set<JsonNode> seen) {
        if (schema.value().isObject() && Schemas.mayBe("object", schema.value()) && seen.add(schema.value())) {
            found.add(schema);
            of(schema).ifPresent(target -> addObjectParts(target, found, seen));
            schema.child("allOf").children().forEach(branch -> addObjectParts(branch, found, seen));
            Schemas.choices(schema).forEach(branch -> addObjectParts(branch, found, seen));
        }
    }

    /** Whether a schema, a part of it or one of its branches has a property. */
    default boolean mayDeclare(Site schema, String name) {
        return objectParts(schema).stream()
                .anyMatch(part -> part.value().path("properties").has(name));
    }

    /** Whether {@code readOnly} or {@code writeOnly} holds for every value of a schema but null. */
    default boolean isFlagged(Site schema, String flag) {
        return isFlagged(schema, flag, new ArrayList<>(0));
    }

    private boolean isFlagged(Site schema, String flag, List<JsonNode> entered) {
        for (Site part : parts(schema)) {
            if (part.value().path(flag).booleanValue()) {
                return true;
            }
            if (!part.value().has("oneOf") && !part.value().has("anyOf")) {
                continue;
            }
            List<Site> values = Schemas.choices(part);
            values.removeIf(branch -> Schemas.isOnlyNull(branch.value()));
            if (!values.isEmpty() && entered.stream().noneMatch(choice -> choice == part.value())) {
                entered.add(part.value());
                if (values.stream().allMatch(branch -> isFlagged(branch, flag, entered))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The names that a schema and its parts require. */
    default Set<String> requiredNames(Site schema) {
        Set<String> required = new LinkedHashSet<>();
        parts(schema).forEach(part -> required.addAll(Nodes.textsIn(part.value().path("required"))));
        return required;
    }

    /** The names of the properties that a schema and its parts declare. */
    default Set<String> propertyNames(Site schema) {
        Set<String> properties = new LinkedHashSet<>();
        for (Site part : parts(schema)) {
            properties.addAll(Nodes.keys(part.value().path("properties")));
        }
        return properties;
    }
}
