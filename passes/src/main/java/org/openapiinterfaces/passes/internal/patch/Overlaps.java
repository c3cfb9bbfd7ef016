package org.openapiinterfaces.passes.internal.patch;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.Disjointness;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;

/** Two whole values may differ where their patches do not. A {@code oneOf} would then refuse a right patch. */
final class Overlaps {
    private static final List<String> OBJECT_KEYWORDS =
            List.of("properties", "required", "additionalProperties", "patternProperties", "unevaluatedProperties");

    private final SchemaTargets targets;
    private final Disjointness disjointness;

    Overlaps(SchemaTargets targets) {
        this.targets = targets;
        this.disjointness = new Disjointness(targets);
    }

    /** Whether a schema's {@code oneOf} has two branches that can be objects, and one of which a patch reshapes. */
    boolean hasRivals(Site schema, Predicate<Site> isReshaped) {
        List<Site> objects = objectBranches(schema);
        return objects.size() > 1
                && objects.stream()
                        .flatMap(branch -> targets.objectParts(branch).stream())
                        .anyMatch(part -> describesObject(part) && isReshaped.test(part));
    }

    /** Whether a patch could match two branches of a {@code oneOf} that is partial already. */
    boolean arise(Site patch) {
        List<Site> objects = objectBranches(patch);
        Set<String> present = targets.requiredNames(patch);
        for (int i = 0; i < objects.size(); i++) {
            for (Site other : objects.subList(0, i)) {
                if (!disjointness.holdsForObjects(objects.get(i), other, present)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Site> objectBranches(Site schema) {
        return schema.value().has("oneOf") && Schemas.mayBe("object", schema.value())
                ? schema.child("oneOf").children().stream()
                        .filter(disjointness::mayBeObject)
                        .toList()
                : List.of();
    }

    private static boolean describesObject(Site schema) {
        return Schemas.types(schema.value()).contains("object")
                || WholeObjectRules.areIn(schema.value())
                || !Refusals.refusedKeys(schema.value()).isEmpty()
                || OBJECT_KEYWORDS.stream().anyMatch(schema.value()::has);
    }
}
