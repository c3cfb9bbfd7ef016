package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.OneOfRelaxer;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Keeps valid values valid when a schema accepts more in 3.0 than it did.
 *
 * <p>A wider branch can make a {@code oneOf} match twice, so that becomes {@code anyOf}. A wider schema under {@code not}
 * would reject more, so that {@code not} becomes {@code x-not}.
 */
final class WidenedSchemas {

    private final SchemaIndex index;

    private final ConversionLosses losses;
    private final OpenApiVersion source;

    WidenedSchemas(SchemaIndex index, ConversionLosses losses, OpenApiVersion source) {
        this.index = index;

        this.losses = losses;
        this.source = source;
    }

    void protect(List<Site> schemas) {
        OneOfRelaxer relaxer = new OneOfRelaxer(index, schemas)
                .noteWidened(schema -> UnsupportedKeywords.loosens(schema.node()) || hasIgnoredNullable(schema.node()));
        relaxer.relax(overlapping -> overlapping.forEach(schema -> losses.warn(
                ConversionLosses.LOOSENED,
                schema.node().get("oneOf"),
                "a branch of this `oneOf` accepts more in 3.0, so the `oneOf` becomes `anyOf`")));
        for (Site schema : schemas) {
            if (relaxer.isWidened(schema.node().path("not"))) {
                losses.warn(
                        ConversionLosses.LOOSENED,
                        schema.node().get("not"),
                        "the schema in this `not` accepts more in 3.0, so the `not` is kept as `x-not`");
                losses.noteMove(schema.node(), "not");
                ConversionLosses.moveToExtension(schema.node(), "not");
            }
            if (hasIgnoredNullable(schema.node())) {
                losses.warn(
                        ConversionLosses.LOOSENED,
                        schema.node().get("nullable"),
                        "`nullable` means nothing in 3.1, but allows null in 3.0");
            }
        }
    }

    private boolean hasIgnoredNullable(JsonNode schema) {
        return source != OpenApiVersion.V3_0 && Schemas.saysNullable(schema) && !Schemas.mayBe("null", schema);
    }
}
