package org.openapiinterfaces.passes.internal.builtin.mergepatch;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.openapiinterfaces.passes.internal.shared.derivation.Derivation;
import org.openapiinterfaces.passes.internal.shared.derivation.DerivedComponents;
import org.openapiinterfaces.passes.internal.shared.derivation.DerivedNames;
import org.openapiinterfaces.passes.internal.shared.derivation.PatchOperations;
import org.openapiinterfaces.passes.internal.shared.derivation.SchemaUse;
import org.openapiinterfaces.passes.internal.shared.derivation.SourceSchemas;
import org.openapiinterfaces.passes.internal.shared.derivation.UnfollowedReferences;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.DeferredOverrides;
import org.openapiinterfaces.passes.internal.shared.patch.PatchConverter;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Makes each schema that is marked as a patch accept JSON Merge Patches. {@link PatchConverter} shows how. */
public final class MergePatch implements Pass<MergePatch.Options> {

    /** A required member accepts {@code null}. In a patch, {@code null} would remove the member. */
    static final Problem REQUIRED_NULL = Problem.warning(
            "required-member-accepts-null",
            "if only responses always have it, write `required: [Get]`; otherwise remove `null` from its type");

    public enum PlainReferences {
        PARTIAL,
        AS_WRITTEN
    }

    public record Options(
            @Option(
                    "Whether a member's `$ref` refers to a patch of its target in the MergePatch schema, or stays as it is.")
            PlainReferences references) {}

    @Override
    public String name() {
        return "merge-patch";
    }

    @Override
    public String description() {
        return "Makes MergePatch schemas partial: nothing is required, optional members accept `null`, and defaults are removed.";
    }

    @Override
    public Options defaults() {
        return new Options(PlainReferences.PARTIAL);
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("split-variants", "it works on the MergePatch schemas that `split-variants` writes"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        SchemaIndex index = new SchemaIndex(document);
        List<Site> patches = Patches.find(document, schema -> schema.has(WorkingKeys.PARTIAL));
        patches.stream()
                .filter(patch -> patch.node().has(WorkingKeys.VARIANT))
                .forEach(patch -> checkMembers(patch, index, context));
        if (options.references() == PlainReferences.PARTIAL) {
            List<SchemaUse> members = SchemaUse.ofMembers(index, Variant.MERGE_PATCH::equals);
            if (!members.isEmpty()) {
                DerivedComponents components = new DerivedComponents(
                        document, DerivedNames.forMembers(document), DerivedComponents.RENAMED, context);
                new Derivation(
                                new SourceSchemas(index, members),
                                members,
                                PatchOperations.none(index),
                                components,
                                context)
                        .deriveRequests();
                patches = Patches.find(document, schema -> schema.has(WorkingKeys.PARTIAL));
            }
            adviseOnUnfollowedReferences(patches, index.references(), context);
        }
        DroppedRequirements dropped = new DroppedRequirements(patches);
        new PatchConverter(index).convert(patches);
        dropped.advise(patches, index, context);
        for (Site patch : patches) {
            patch.node().remove(WorkingKeys.PARTIAL);
            DeferredOverrides.restore(patch.node());
            if (!patch.node().has(WorkingKeys.VARIANT)) {
                patch.node().put(WorkingKeys.PATCH, true);
            }
        }
    }

    /** A local reference that leads nowhere is for {@code check-references}. */
    private static void adviseOnUnfollowedReferences(List<Site> patches, References references, Reporter reporter) {
        for (Site patch : patches) {
            Patches.eachPart(patch, part -> {
                for (Reference reference : References.at(part)) {
                    String message =
                            "`" + reference.text() + "` is not read, so a patch has to send the complete value here";
                    if (reference.key().equals("$dynamicRef")) {
                        reporter.report(UnfollowedReferences.UNFOLLOWED
                                .at(reference.value(), message)
                                .withRemedy("use `$ref`, if the target is always the same"));
                    } else if (!references.isInternal(reference)) {
                        reporter.report(UnfollowedReferences.UNFOLLOWED.at(reference.value(), message));
                    }
                }
            });
        }
    }

    private static void checkMembers(Site patch, SchemaIndex index, Reporter reporter) {
        List<String> required = Schemas.required(patch.value());
        for (Site property : patch.child("properties").children()) {
            JsonNode own = property.value().path("required");
            if (own.isBoolean()) {
                reporter.report(Fields.wrongType(own, "`required` in a schema", "a list of names")
                        .withRemedy("move `required` up beside `schema`"));
            }
            boolean isDiscriminator = property.name()
                    .equals(patch.node().path(WorkingKeys.DISCRIMINATOR).textValue());
            if (required.contains(property.name()) && !isDiscriminator && index.acceptsNull(property)) {
                reporter.report(REQUIRED_NULL.at(
                        property.position(),
                        "the required member `" + property.name()
                                + "` accepts null, but in a patch null means that the member is removed"));
            }
        }
    }
}
