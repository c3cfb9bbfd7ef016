package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Proves that no value matches two schemas, by their types, their listed values, and the properties that they require. */
public final class Disjointness {
    private static final List<String> TYPES = List.of("null", "boolean", "number", "string", "array", "object");

    private final SchemaTargets targets;

    /** The schemas whose choices are being split. A parent that lists its own children would be split for ever. */
    private final Set<JsonNode> split = Nodes.identitySet();

    public Disjointness(SchemaTargets targets) {
        this.targets = targets;
    }

    public boolean holdsFor(Site a, Site b) {
        if (differInValues(a, b)) {
            return true;
        }
        Set<String> shared = types(a);
        shared.retainAll(types(b));
        return shared.equals(Set.of("object")) && holdsForObjects(a, b, Set.of());
    }

    /** Whether no object that has all of {@code present} matches both. */
    public boolean holdsForObjects(Site a, Site b, Set<String> present) {
        if (!mayBeObject(a) || !mayBeObject(b)) {
            return true;
        }
        Set<String> names = new LinkedHashSet<>(present);
        names.addAll(targets.requiredNames(a));
        names.addAll(targets.requiredNames(b));
        for (String name : names) {
            if (refuses(a, name) || refuses(b, name) || differUnder(name, a, b)) {
                return true;
            }
        }
        return holdsForEachBranch(a, b, names) || holdsForEachBranch(b, a, names);
    }

    public boolean mayBeObject(Site schema) {
        return types(schema).contains("object");
    }

    private boolean holdsForEachBranch(Site union, Site other, Set<String> present) {
        for (Site part : targets.parts(union)) {
            List<Site> branches = Schemas.choices(part);
            if (!branches.isEmpty() && split.add(part.value())) {
                boolean holds = branches.stream().allMatch(branch -> holdsForObjects(branch, other, present));
                split.remove(part.value());
                // One choice is enough for a union, and trying each of many would take exponential time.
                return holds;
            }
        }
        return false;
    }

    private boolean refuses(Site schema, String name) {
        return targets.parts(schema).stream()
                .anyMatch(part -> !part.value().has("patternProperties")
                        && Schemas.isFalse(Schemas.judgeOf(name, part).value()));
    }

    private boolean differUnder(String name, Site a, Site b) {
        for (Site first : targets.parts(a)) {
            for (Site second : first.value().path("properties").has(name) ? targets.parts(b) : List.<Site>of()) {
                if (differInValues(
                        first.child("properties").child(name),
                        second.child("properties").child(name))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean differInValues(Site a, Site b) {
        for (Site first : targets.parts(a)) {
            List<JsonNode> ours = Schemas.values(first.value());
            for (Site second : ours.isEmpty() ? List.<Site>of() : targets.parts(b)) {
                List<JsonNode> theirs = Schemas.values(second.value());
                if (!theirs.isEmpty() && Collections.disjoint(ours, theirs)) {
                    return true;
                }
            }
        }
        return Collections.disjoint(types(a), types(b));
    }

    /** The types that a value of the schema can have. An integer counts as a number. */
    private Set<String> types(Site schema) {
        return types(schema, Nodes.identitySet());
    }

    private Set<String> types(Site schema, Set<JsonNode> seen) {
        Set<String> types = new HashSet<>(TYPES);
        for (Site part : targets.parts(schema)) {
            types.retainAll(ownTypes(part.value()));
            List<Site> branches = Schemas.choices(part);
            if (!branches.isEmpty() && seen.add(part.value())) {
                Set<String> some = new HashSet<>();
                branches.forEach(branch -> some.addAll(types(branch, seen)));
                types.retainAll(some);
            }
        }
        return types;
    }

    private static List<String> ownTypes(JsonNode schema) {
        List<String> types = new ArrayList<>(Schemas.types(schema));
        types.replaceAll(type -> type.equals("integer") ? "number" : type);
        if (types.isEmpty()) {
            Schemas.values(schema)
                    .forEach(value -> types.add(value.getNodeType().name().toLowerCase(Locale.ROOT)));
        } else if (schema.path("nullable").booleanValue()) {
            types.add("null");
        }
        return types.isEmpty() && !Schemas.isFalse(schema) ? TYPES : types;
    }
}
