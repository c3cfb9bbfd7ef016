package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;

/** Some schemas accept more than their author wrote. A {@code oneOf} that reaches one could then match twice, and refuse a value. */
public final class Widening {
    private static final Set<String> APPLICATORS =
            Set.of("allOf", "anyOf", "oneOf", "not", "items", "properties", "additionalProperties");

    private final Disjointness disjointness;
    private final Set<JsonNode> wider;

    /** {@code schemas} are all that may lead to one that {@code isWidened}. */
    public Widening(SchemaTargets targets, List<Site> schemas, Predicate<Site> isWidened) {
        this.disjointness = new Disjointness(targets);
        this.wider = SchemaGraph.reaching(isWidened, schemas, schema -> {
            List<Site> applied = schema.owned(Kind.SCHEMA);
            applied.removeIf(child -> !APPLICATORS.contains(child.keyword()));
            targets.of(schema).ifPresent(applied::add);
            return applied;
        });
    }

    public boolean reaches(JsonNode schema) {
        return wider.contains(schema);
    }

    /** Whether a schema's {@code oneOf} must become {@code anyOf}. */
    public boolean mayMatchTwice(Site schema) {
        List<Site> branches = reaches(schema.value()) ? schema.child("oneOf").children() : List.of();
        for (Site wide : branches) {
            for (Site other : reaches(wide.value()) ? branches : List.<Site>of()) {
                if (wide != other && !disjointness.holdsFor(wide, other)) {
                    return true;
                }
            }
        }
        return false;
    }
}
