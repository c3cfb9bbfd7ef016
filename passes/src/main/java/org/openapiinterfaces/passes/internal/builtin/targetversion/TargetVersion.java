package org.openapiinterfaces.passes.internal.builtin.targetversion;

import java.util.List;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.tree.Nodes;

/**
 * Converts the document to 3.0 if that is asked for. In a 3.0 document it always converts the schemas that other passes made.
 */
public final class TargetVersion implements Pass<TargetVersion.Options> {

    /** {@code --target 3.0} was given for a 3.2 document. */
    static final Problem CANNOT_LOWER = Problem.error(
            "cannot-lower", "write `openapi: 3.1.0` if the document uses nothing newer, or leave out `--target`");

    public enum Target {
        SAME,
        V3_0;

        @Override
        public String toString() {
            return this == SAME ? "same" : "3.0";
        }
    }

    public enum NullableRef {
        ANY_OF,
        SIBLING
    }

    public record Options(
            @Option("The version to write: that of the input, or 3.0.")
            Target target,

            @Option("How 3.0 says \"a reference or null\": `anyOf` with a null schema, or `nullable` beside `oneOf`.")
            NullableRef nullableRef) {}

    @Override
    public String name() {
        return "target-version";
    }

    @Override
    public String description() {
        return "Writes generated schemas in the document's version of OpenAPI, or converts the whole document to 3.0.";
    }

    @Override
    public Options defaults() {
        return new Options(Target.SAME, NullableRef.ANY_OF);
    }

    @Override
    public List<Order> order() {
        return Stream.of("split-variants", "merge-patch", "discriminator-nulls", "rewrite-interfaces")
                .map(pass -> Order.after(pass, "`" + pass + "` writes OpenAPI 3.1"))
                .toList();
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        boolean lowers = options.target() == Target.V3_0;
        ConversionLosses losses = new ConversionLosses(context);
        SchemasTo30 schemas = new SchemasTo30(document, options.nullableRef(), losses);
        if (document.version() == OpenApiVersion.V3_0) {
            if (lowers) {
                schemas.lowerGeneratedAndNewer();
            } else {
                schemas.lowerGenerated();
            }
            if (lowers || Interfaces.areDeclaredIn(document)) {
                Nodes.objectAt(document.root(), "paths");
            }
            return;
        }
        if (Interfaces.areDeclaredIn(document)) {
            Output.schemasWith(document, "nullable").forEach(schema -> SchemaEdits.nullableToType(schema.node()));
        }
        if (lowers && document.version() == OpenApiVersion.V3_1) {
            schemas.lowerAll();
            new DocumentTo30(document, losses).convert();
        } else if (lowers) {
            context.report(CANNOT_LOWER.at(
                    document.root().get("openapi"),
                    "OpenAPI " + document.version() + " cannot be converted to 3.0; only 3.1 can"));
        }
    }
}
