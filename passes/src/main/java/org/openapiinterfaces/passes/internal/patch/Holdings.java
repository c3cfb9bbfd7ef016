package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** The keys that the branches of one choice can hold, noted before any branch is changed. */
final class Holdings {
    private final Set<String> names = new LinkedHashSet<>();
    private final List<Rivals.OpenObject> open = new ArrayList<>();

    Holdings(Collection<List<Site>> branches) {
        branches.forEach(branch -> branch.forEach(part -> add(part.value())));
    }

    private void add(JsonNode schema) {
        schema.path("properties").forEachEntry((name, value) -> {
            if (!Schemas.isFalse(value)) {
                names.add(name);
            }
        });
        names.addAll(Nodes.textsIn(schema.path("required")));
        names.addAll(Refusals.neverNullKeys(schema));
        // An object that only says nothing of other keys is not taken to have any.
        if (!schema.path("patternProperties").isEmpty()
                || admits(schema.path("additionalProperties"))
                || admits(schema.path("unevaluatedProperties"))) {
            open.add(new Rivals.OpenObject(
                    schema,
                    Refusals.refusedKeys(schema),
                    schema.path("propertyNames").deepCopy()));
        }
    }

    private static boolean admits(JsonNode schema) {
        return schema.booleanValue() || (schema.isObject() && !Schemas.isOnlyNull(schema));
    }

    Set<String> names() {
        return names;
    }

    List<Rivals.OpenObject> open() {
        return open;
    }
}
