package org.openapiinterfaces.passes.internal.builtin.targetversion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.tree.Nodes;

/** Converts the document to an older version if that is asked for. In a 3.0 document it always converts the schemas that other passes made. */
public final class TargetVersion implements Pass<TargetVersion.Options> {

    /** {@code --target 3.1} was given for a 3.0 document. */
    static final Problem NEWER_TARGET =
            Problem.error("target-is-newer", "leave out `--target`, or upgrade the source to 3.1 first");

    public enum Target {
        SAME,
        V3_0,
        V3_1;

        @Override
        public String toString() {
            return this == SAME ? "same" : OpenApiVersion.valueOf(name()).toString();
        }
    }

    public enum NullableRef {
        ANY_OF,
        SIBLING
    }

    public record Options(
            @Option("The version to write: that of the input, or an older one.")
            Target target,

            @Option("How 3.0 says \"a reference or null\": `anyOf` with a null schema, or `nullable` beside `oneOf`.")
            NullableRef nullableRef) {}

    @Override
    public String name() {
        return "target-version";
    }

    @Override
    public String description() {
        return "Writes generated schemas in the document's version of OpenAPI, or converts the whole document to 3.1 or 3.0.";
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
        OpenApiVersion source = document.version();
        OpenApiVersion target = options.target() == Target.SAME
                ? source
                : OpenApiVersion.valueOf(options.target().name());
        ConversionLosses losses = new ConversionLosses(target, Severity.WARNING, context);
        if (!source.isAtLeast(target)) {
            context.report(NEWER_TARGET.at(
                    document.root().path("openapi"),
                    "this document is in OpenAPI " + source + ", and the tool converts only to older versions, not to "
                            + target));
        } else if (source == OpenApiVersion.V3_0) {
            stayIn30(document, options, losses, context);
        } else {
            if (Interfaces.areDeclaredIn(document)) {
                Output.schemasWith(document, "nullable").forEach(schema -> SchemaEdits.nullableToType(schema.node()));
            }
            Optional<DocumentTo31> from32 = source == OpenApiVersion.V3_2 && target != source
                    ? Optional.of(new DocumentTo31(document, losses))
                    : Optional.empty();
            from32.ifPresent(step -> step.rewrite(context));
            if (target == OpenApiVersion.V3_0) {
                new SchemasTo30(document, options.nullableRef(), losses).convertAll();
                new DocumentTo30(document, losses).convert();
            }
            from32.ifPresent(DocumentTo31::moveLostParts);
            if (target != source) {
                adviseOnOtherFiles(document, losses, context);
            }
        }
    }

    private static void adviseOnOtherFiles(Document document, ConversionLosses losses, PassContext context) {
        References references = new References(document);
        for (Reference reference : references.all()) {
            if (reference.expected().isStructure()
                    && reference.role() == Reference.Role.OBJECT
                    && !references.isInternal(reference)
                    && references
                            .address(reference.site(), reference.text())
                            .flatMap(Addresses::file)
                            .filter(file -> context.outputOf(file).isEmpty())
                            .isPresent()) {
                losses.warn(
                        ConversionLosses.NOT_CONVERTED,
                        reference.value(),
                        "`" + Addresses.beforeFragment(reference.text()) + "` is not converted to OpenAPI "
                                + document.version());
            }
        }
    }

    private static void stayIn30(Document document, Options options, ConversionLosses losses, PassContext context) {
        SchemasTo30 schemas = new SchemasTo30(document, options.nullableRef(), losses);
        boolean isAsked = options.target() == Target.V3_0;
        if (isAsked) {
            schemas.convertGeneratedAndNewer();
        } else {
            schemas.convertGenerated();
        }
        PluginEditsTo30.convert(document, options.nullableRef(), context);
        if (isAsked || Interfaces.areDeclaredIn(document)) {
            Nodes.objectAt(document.root(), "paths");
        }
    }
}
