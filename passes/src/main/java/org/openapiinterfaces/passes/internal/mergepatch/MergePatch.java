package org.openapiinterfaces.passes.internal.mergepatch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Overlaps;
import org.openapiinterfaces.passes.internal.patch.PartialForm;
import org.openapiinterfaces.passes.internal.patch.Patches;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.tree.Nodes;

/** Gives each marked schema the form that accepts its JSON Merge Patches. */
public final class MergePatch implements Pass<NoOptions> {
    static final Problem REQUIRED_NULL =
            Problem.warning("required-member-accepts-null", "make the member optional, or its schema refuse null");

    @Override
    public String name() {
        return "merge-patch";
    }

    @Override
    public String description() {
        return "Makes MergePatch schemas partial: nothing is required, optional members accept null, and defaults go.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(Order.after("split-variants", "it works on the MergePatch schemas that splitting writes"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        SchemaTargets targets = new VariantTargets(document);
        NullAcceptance nulls = new NullAcceptance(targets);
        List<Site> patches = Patches.schemas(document, schema -> schema.has(WorkingKeys.PARTIAL));
        // These two look at other patches, so they come before any has lost Put's shape.
        for (Site patch : patches) {
            if (patch.node().has(WorkingKeys.VARIANT)) {
                checkMembers(patch, nulls, context);
                Overlaps.loosen(patch, targets);
            }
        }
        PartialForm form = new PartialForm(nulls);
        for (Site patch : patches) {
            form.apply(patch);
            patch.node().remove(WorkingKeys.PARTIAL);
        }
    }

    private static void checkMembers(Site patch, NullAcceptance nulls, Reporter reporter) {
        List<String> required = Nodes.textsIn(patch.node().path("required"));
        for (Site property : patch.child("properties").children()) {
            JsonNode own = property.value().path("required");
            if (own.isBoolean()) {
                reporter.report(Fields.wrongType(own, "`required` in a schema", "a list of names")
                        .withRemedy("move `required` up beside `schema`"));
            }
            boolean isDiscriminator = property.name()
                    .equals(patch.node().path(WorkingKeys.DISCRIMINATOR).textValue());
            if (required.contains(property.name())
                    && !isDiscriminator
                    && nulls.of(property) == NullAcceptance.Answer.YES) {
                reporter.report(REQUIRED_NULL.at(
                        property.position(),
                        "the required member `" + property.name()
                                + "` accepts null, but in a patch null removes it and cannot set it"));
            }
        }
    }
}
