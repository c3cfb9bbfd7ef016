package org.openapiinterfaces.passes.internal.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.Disjointness;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;

/**
 * A looser branch can make a {@code oneOf} match twice, and a looser {@code not} refuses more. Either would refuse a
 * value that was valid, so these are loosened in turn, wherever a loss reaches them through references.
 */
final class Loosening {
    private static final Set<String> KEPT_APPLICATORS =
            Set.of("allOf", "anyOf", "oneOf", "not", "items", "properties", "additionalProperties");

    private final SchemaTargets targets;
    private final Disjointness disjointness;
    private final Losses losses;
    private final OpenApiVersion source;

    Loosening(SchemaTargets targets, Losses losses, OpenApiVersion source) {
        this.targets = targets;
        this.disjointness = new Disjointness(targets);
        this.losses = losses;
        this.source = source;
    }

    void protect(List<Site> schemas) {
        Set<JsonNode> looser = SchemaGraph.reaching(
                schema -> Unsayable.loosens(schema.node()) || wakesNullable(schema.node()), schemas, this::applied);
        // All are judged before any is changed.
        List<Site> ambiguous = schemas.stream()
                .filter(schema -> looser.contains(schema.value())
                        && mayMatchTwice(schema.child("oneOf").children(), looser))
                .toList();
        for (Site schema : ambiguous) {
            losses.warn(
                    Losses.LOOSENED,
                    schema.node().get("oneOf"),
                    "a branch of this `oneOf` is looser in 3.0, so it becomes `anyOf`");
            Schemas.oneOfToAnyOf(schema.node());
        }
        for (Site schema : schemas) {
            if (looser.contains(schema.node().get("not"))) {
                losses.warn(
                        Losses.LOOSENED,
                        schema.node().get("not"),
                        "the schema in this `not` is looser in 3.0, so it is kept as `x-not`");
                Losses.moveToExtension(schema.node(), "not");
            }
            if (wakesNullable(schema.node())) {
                losses.warn(
                        Losses.LOOSENED,
                        schema.node().get("nullable"),
                        "`nullable` means nothing in 3.1, but allows null in 3.0");
            }
        }
    }

    private boolean wakesNullable(JsonNode schema) {
        return source != OpenApiVersion.V3_0
                && schema.path("nullable").booleanValue()
                && !Schemas.mayBe("null", schema);
    }

    private List<Site> applied(Site schema) {
        List<Site> applied = new ArrayList<>(schema.owned(Kind.SCHEMA));
        applied.removeIf(child -> !KEPT_APPLICATORS.contains(child.keyword()));
        targets.of(schema).ifPresent(applied::add);
        return applied;
    }

    private boolean mayMatchTwice(List<Site> branches, Set<JsonNode> looser) {
        for (Site loose : branches) {
            for (Site other : branches) {
                if (loose != other && looser.contains(loose.value()) && !disjointness.holdsFor(loose, other)) {
                    return true;
                }
            }
        }
        return false;
    }
}
