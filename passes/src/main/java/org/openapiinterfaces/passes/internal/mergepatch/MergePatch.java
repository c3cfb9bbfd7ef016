package org.openapiinterfaces.passes.internal.mergepatch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.forms.Deriver;
import org.openapiinterfaces.passes.internal.forms.Flags;
import org.openapiinterfaces.passes.internal.forms.Naming;
import org.openapiinterfaces.passes.internal.forms.Use;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Clearing;
import org.openapiinterfaces.passes.internal.patch.PartialForm;
import org.openapiinterfaces.passes.internal.patch.Patches;
import org.openapiinterfaces.passes.internal.patch.Verbatim;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.tree.Nodes;

/** Gives each marked schema the form that accepts its JSON Merge Patches. */
public final class MergePatch implements Pass<MergePatch.Options> {
    static final Problem REQUIRED_NULL =
            Problem.warning("required-member-accepts-null", "make the member optional, or its schema refuse null");

    public enum PlainReferences {
        PARTIAL,
        AS_WRITTEN
    }

    public record Options(
            @Option("Whether a plain `$ref` in a member's patch points to a patch of its target, or stays as it is.")
            PlainReferences references) {}

    @Override
    public String name() {
        return "merge-patch";
    }

    @Override
    public String description() {
        return "Makes MergePatch schemas partial: nothing is required, optional members accept null, and defaults go.";
    }

    @Override
    public Options defaults() {
        return new Options(PlainReferences.PARTIAL);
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
    public void run(Document document, Options options, PassContext context) {
        SchemaTargets targets = new VariantTargets(document);
        List<Site> patches = Patches.unfinished(document);
        NullAcceptance nulls = new NullAcceptance(targets);
        patches.stream()
                .filter(patch -> patch.node().has(WorkingKeys.VARIANT))
                .forEach(patch -> checkMembers(patch, nulls, context));
        if (options.references() == PlainReferences.PARTIAL) {
            List<Use> members = Use.ofMembers(document, targets, Variant.MERGE_PATCH::equals);
            if (!members.isEmpty()) {
                new Deriver(document, new Flags(document, members), members, Naming.forMembers(document), context)
                        .deriveRequests();
                targets = new VariantTargets(document);
                patches = Patches.unfinished(document);
            }
            adviseOnWholeTargets(patches, targets.references(), context);
        }
        new PartialForm(targets).apply(patches);
        for (Site patch : patches) {
            patch.node().remove(WorkingKeys.PARTIAL);
            Verbatim.restore(patch.node());
            if (!patch.node().has(WorkingKeys.VARIANT)) {
                patch.node().put(WorkingKeys.PATCH, true);
            }
        }
    }

    /** A local reference that leads nowhere is for {@code check-references}. */
    private static void adviseOnWholeTargets(List<Site> patches, References references, Reporter reporter) {
        for (Site patch : patches) {
            Patches.eachPart(patch, part -> {
                for (Reference reference : References.at(part)) {
                    String message =
                            "`" + reference.text() + "` cannot be followed, so a patch must hold a whole value here";
                    if (reference.key().equals("$dynamicRef")) {
                        reporter.report(Deriver.UNFOLLOWED
                                .at(reference.value(), message)
                                .withRemedy("use `$ref`, if the target is always the same"));
                    } else if (!references.isInternal(reference)) {
                        reporter.report(Deriver.UNFOLLOWED.at(reference.value(), message));
                    }
                }
            });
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
            if (property.value() instanceof ObjectNode schema && schema.remove(WorkingKeys.UNCLEARABLE) != null) {
                Clearing.forbid(property, nulls);
            } else if (required.contains(property.name())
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
