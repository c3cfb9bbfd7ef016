package org.openapiinterfaces.passes.internal.builtin.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.schema.OtherVersions;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;

/** Makes one document of many files: find what is referred to, give each target its place, then copy it there. */
public final class Bundle implements Pass<NoOptions> {
    /** A bundled {@code $dynamicRef} always has one target, although another {@code $dynamicAnchor} could have replaced that. */
    static final Problem FIXED =
            Problem.advice("dynamic-reference-fixed", "write a schema with a plain `$ref` for each use");

    /** A bundled operation has no {@code security} of its own, and that of its file differs from that of the main file, which now applies. */
    static final Problem OTHER_SECURITY =
            Problem.advice("bundled-security-differs", "write `security` on the operation");

    @Override
    public String name() {
        return "bundle";
    }

    @Override
    public String description() {
        return "Resolves references to other files, so that the result is one document.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("include-files", "included files have references too"),
                Order.before("resolve-includes", "the files that it brings in can use the interface language"),
                Order.before("expand-operations", "the files that it brings in can use operation interfaces"),
                Order.before("split-variants", "the files that it brings in can refer to variants"),
                Order.before("derive-variants", "variants are derived only from what is in the document"),
                Order.before("rewrite-interfaces", "the files that it brings in can use `$interface`"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        ReferencedFiles sources = new ReferencedFiles(document, context);
        ReferenceGraph graph = new ReferenceFinder(document, sources, context).explore();
        if (!graph.reportLoops(context)) {
            graph.moved(Kind.SCHEMA).stream()
                    .filter(schema -> OtherVersions.needsRaising(schema.top().value(), document))
                    .forEach(schema -> SchemaEdits.raiseFrom30(schema.node()));
            graph.edges().stream()
                    .filter(edge -> losesChoice(edge, sources))
                    .forEach(edge -> context.report(FIXED.at(
                            edge.reference().value(),
                            "this `$dynamicRef` is fixed to the schema at "
                                    + edge.target().position()
                                    + ", although another `$dynamicAnchor` of that name could replace it")));
            graph.moved(Kind.OPERATION).forEach(operation -> checkSecurity(operation, document, context));
            graph.moved(Kind.EXAMPLE).forEach(sources::keepExternalValue);
            new TargetCopier(document, graph, new ComponentChooser(document, graph, sources, context), context)
                    .assemble();
        }
    }

    private static void checkSecurity(Site operation, Document document, PassContext context) {
        JsonNode ofItsFile = operation.top().value().path("security");
        if (!operation.value().has("security")
                && ofItsFile.isArray()
                && !ofItsFile.equals(document.root().path("security"))) {
            context.report(OTHER_SECURITY
                    .at(
                            operation.value(),
                            "this operation gets the `security` of the main file, and not that of its own")
                    .withNote(ofItsFile, "this one no longer applies"));
        }
    }

    /** A dynamic reference has a choice only if its first target is a dynamic anchor, and another schema has the same one. */
    private static boolean losesChoice(ReferenceGraph.Edge edge, ReferencedFiles sources) {
        String anchor = edge.target().value().path("$dynamicAnchor").asText();
        return edge.reference().key().equals("$dynamicRef")
                && !(edge.startsInEntry() && edge.endsInEntry())
                && edge.reference().text().endsWith("#" + anchor)
                && sources.countDynamicAnchors(anchor) > 1;
    }
}
