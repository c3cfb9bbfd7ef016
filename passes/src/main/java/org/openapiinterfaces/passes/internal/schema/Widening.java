package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Some schemas accept more than their author wrote. A {@code oneOf} that reaches one could then match twice, and refuse a value. */
public final class Widening {
    private static final Set<String> ANY_VALUE = Set.of("allOf", "anyOf", "oneOf", "not", "items");
    private static final Set<String> ONLY_OBJECTS = Set.of("properties", "additionalProperties");

    private final SchemaTargets targets;
    private final Disjointness disjointness;
    private final Set<JsonNode> wider;
    private final Set<JsonNode> widerBeyondObjects;

    /** {@code schemas} are all that may lead to one that {@code isWidened}. */
    public Widening(SchemaTargets targets, List<Site> schemas, Predicate<Site> isWidened) {
        this.targets = targets;
        this.disjointness = new Disjointness(targets);
        this.wider = SchemaGraph.reaching(isWidened, schemas, schema -> applied(schema, ONLY_OBJECTS));
        this.widerBeyondObjects = SchemaGraph.reaching(isWidened, schemas, schema -> applied(schema, Set.of()));
    }

    /** Turns the {@code oneOf} of each {@code ambiguous} schema into {@code anyOf}, and so each that this puts in doubt. */
    public static void loosen(SchemaTargets targets, List<Site> schemas, List<Site> ambiguous) {
        Set<JsonNode> loosened = Nodes.identitySet();
        ambiguous.forEach(schema -> loosened.add(schema.value()));
        Widening widening = new Widening(targets, schemas, schema -> loosened.contains(schema.value()));
        schemas.stream().filter(widening::mayMatchTwice).forEach(schema -> loosened.add(schema.value()));
        loosened.forEach(schema -> Schemas.oneOfToAnyOf((ObjectNode) schema));
    }

    private List<Site> applied(Site schema, Set<String> also) {
        List<Site> applied = schema.owned(Kind.SCHEMA);
        applied.removeIf(child -> !ANY_VALUE.contains(child.keyword()) && !also.contains(child.keyword()));
        targets.of(schema).ifPresent(applied::add);
        return applied;
    }

    public boolean reaches(JsonNode schema) {
        return wider.contains(schema);
    }

    /** Whether a schema's {@code oneOf} must become {@code anyOf}. */
    public boolean mayMatchTwice(Site schema) {
        List<Site> branches = reaches(schema.value()) ? schema.child("oneOf").children() : List.of();
        for (Site wide : branches) {
            for (Site other : reaches(wide.value()) ? branches : List.<Site>of()) {
                if (wide != other && !areApart(wide, other, schema)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean areApart(Site wide, Site other, Site owner) {
        boolean onlyObjectsMatter = !widerBeyondObjects.contains(wide.value())
                || Schemas.types(owner.value()).equals(List.of("object"));
        return disjointness.holdsFor(wide, other)
                || (onlyObjectsMatter && disjointness.holdsForObjects(wide, other, Set.of()));
    }
}
