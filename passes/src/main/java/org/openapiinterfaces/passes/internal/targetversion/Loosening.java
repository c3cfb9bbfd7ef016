package org.openapiinterfaces.passes.internal.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.passes.internal.schema.Widening;

/**
 * A looser branch can make a {@code oneOf} match twice, and a looser {@code not} refuses more. Either would refuse a
 * value that was valid, so these are loosened in turn, wherever a loss reaches them through references.
 */
final class Loosening {

    private final SchemaTargets targets;

    private final Losses losses;
    private final OpenApiVersion source;

    Loosening(SchemaTargets targets, Losses losses, OpenApiVersion source) {
        this.targets = targets;

        this.losses = losses;
        this.source = source;
    }

    void protect(List<Site> schemas) {
        Widening looser = new Widening(
                targets, schemas, schema -> Unsayable.loosens(schema.node()) || wakesNullable(schema.node()));
        // All are judged before any is changed.
        List<Site> ambiguous = schemas.stream().filter(looser::mayMatchTwice).toList();
        for (Site schema : ambiguous) {
            losses.warn(
                    Losses.LOOSENED,
                    schema.node().get("oneOf"),
                    "a branch of this `oneOf` is looser in 3.0, so it becomes `anyOf`");
            Schemas.oneOfToAnyOf(schema.node());
        }
        for (Site schema : schemas) {
            if (looser.reaches(schema.node().path("not"))) {
                losses.warn(
                        Losses.LOOSENED,
                        schema.node().get("not"),
                        "the schema in this `not` is looser in 3.0, so it is kept as `x-not`");
                losses.noteMove(schema.node(), "not");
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
}
