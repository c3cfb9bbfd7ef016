package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openapiinterfaces.openapi.Site;

/** Proves that no value matches two schemas, using only {@code type}, {@code const}, {@code enum} and {@code required}. */
public final class Disjointness {
    private final SchemaTargets targets;

    public Disjointness(SchemaTargets targets) {
        this.targets = targets;
    }

    public boolean holdsFor(Site a, Site b) {
        return differInValues(a, b) || differInTag(a, b) || differInTag(b, a);
    }

    private boolean differInValues(Site a, Site b) {
        for (Site first : targets.parts(a)) {
            for (Site second : targets.parts(b)) {
                if (areDisjoint(types(first.value()), types(second.value()))
                        || areDisjoint(Schemas.values(first.value()), Schemas.values(second.value()))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** An empty list stands for no restriction. */
    private static boolean areDisjoint(List<?> a, List<?> b) {
        return !a.isEmpty() && !b.isEmpty() && Collections.disjoint(a, b);
    }

    private static List<String> types(JsonNode schema) {
        List<String> types = new ArrayList<>(Schemas.types(schema));
        types.replaceAll(type -> type.equals("integer") ? "number" : type);
        if (!types.isEmpty() && schema.path("nullable").booleanValue()) {
            types.add("null");
        }
        return types;
    }

    /** Whether one is an object with a required property whose values the other refuses, as in a union. */
    private boolean differInTag(Site a, Site b) {
        List<Site> parts = targets.parts(a);
        if (parts.stream().noneMatch(part -> types(part.value()).equals(List.of("object")))) {
            return false;
        }
        return targets.requiredNames(a).stream()
                .anyMatch(name -> parts.stream()
                        .anyMatch(first -> targets.parts(b).stream()
                                .anyMatch(second -> differInValues(
                                        first.child("properties").child(name),
                                        second.child("properties").child(name)))));
    }
}
