package org.openapiinterfaces.passes.internal.builtin.docsforms;

import java.util.List;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.PlainTypes;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;

/** Gives patches plain types and valid samples in renderers such as Redoc. Each schema accepts the same values as before. */
public final class DocsForms implements Pass<NoOptions> {
    /** The chain has both {@code generator-forms} and {@code docs-forms}. */
    static final Problem BOTH_FORMS =
            Problem.error("docs-and-generators", "convert once for each, for example with two profiles");

    @Override
    public String name() {
        return "docs-forms";
    }

    @Override
    public String description() {
        return "Gives the members of patches plain types, so that rendered documentation is easy to read.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("merge-patch", "it rewrites the `oneOf` that lets a member be cleared"),
                Order.after("discriminator-nulls", "that pass reads the `oneOf` that it rewrites"),
                Order.after("fold-enums", "it adds `null` to the enums that `fold-enums` writes"),
                Order.after("generator-forms", "it checks that a document is not rewritten for both"),
                Order.before("target-version", "it writes OpenAPI 3.1"),
                Order.before("prune-emit", "it finds patches by their working keys"));
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        if (context.hasRun("generator-forms")) {
            context.report(
                    BOTH_FORMS.at(document.root(), "one output cannot be both for documentation and for generators"));
            return;
        }
        SchemaIndex index = new SchemaIndex(document);
        PlainTypes.valuesOf(Patches.find(document, Patches::isTop)).forEach(value -> PlainTypes.simplify(value, index));
        for (Site patch : Patches.find(document, Patches::isTop)) {
            Patches.eachPart(patch, part -> {
                if (part == patch || (part.is(Kind.SCHEMA) && Keywords.FOR_PROPERTY_VALUES.contains(part.keyword()))) {
                    PatchExamples.add(part, index);
                }
            });
        }
    }
}
