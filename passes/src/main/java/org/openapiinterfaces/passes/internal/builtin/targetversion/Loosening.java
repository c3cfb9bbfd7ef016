package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.OneOfRelaxer;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * A looser branch can make a {@code oneOf} match twice, and a looser {@code not} refuses more. Either would refuse a
 * value that was valid, so these are loosened in turn, wherever a loss reaches them through references.
 */
final class Loosening {

    private final SchemaIndex index;

    private final Losses losses;
    private final OpenApiVersion source;

    Loosening(SchemaIndex index, Losses losses, OpenApiVersion source) {
        this.index = index;

        this.losses = losses;
        this.source = source;
    }

    void protect(List<Site> schemas) {
        OneOfRelaxer relaxer = new OneOfRelaxer(index, schemas)
                .noteWidened(schema -> UnsupportedKeywords.loosens(schema.node()) || wakesNullable(schema.node()));
        relaxer.relax(overlapping -> overlapping.forEach(schema -> losses.warn(
                Losses.LOOSENED,
                schema.node().get("oneOf"),
                "a branch of this `oneOf` is looser in 3.0, so it becomes `anyOf`")));
        for (Site schema : schemas) {
            if (relaxer.isWidened(schema.node().path("not"))) {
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
