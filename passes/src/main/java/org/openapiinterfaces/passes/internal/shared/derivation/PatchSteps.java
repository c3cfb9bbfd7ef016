package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.patch.CompleteObjectRules;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * What a patch schema needs apart from the removal of its read-only properties. It works out the {@link PatchNeeds} of each place, and
 * writes them into the copy as working keys. {@code merge-patch} later reads those, and makes the copy partial.
 */
final class PatchSteps implements PurposeSteps {
    private final SourceSchemas source;
    private final RequestSteps request = new RequestSteps();
    private final DiscriminatorValues discriminatorValues;
    private final PatchRoles roles;
    private final DemandFinder demands;

    PatchSteps(SourceSchemas source, List<SchemaUse> uses, PatchOperations operations) {
        this.source = source;
        this.discriminatorValues = new DiscriminatorValues(source);
        this.roles = new PatchRoles(source, uses, operations, discriminatorValues);
        this.demands = new DemandFinder(source, uses, operations);
    }

    PatchRoles roles() {
        return roles;
    }

    DemandFinder demands() {
        return demands;
    }

    PatchNeeds needsOf(SchemaUse use) {
        return new PatchNeeds(roles.of(use), demands.of(use));
    }

    PatchNeeds needsOfChild(Site owner, Site child, PatchNeeds ofOwner) {
        return new PatchNeeds(roles.ofChild(owner, child, ofOwner.role()), demands.next(ofOwner.demands(), child));
    }

    PatchNeeds needsOfTarget(Site referrer, Site target, PatchNeeds ofReferrer) {
        return new PatchNeeds(roles.ofTarget(referrer, ofReferrer.role()), demands.next(ofReferrer.demands(), target));
    }

    PatchNeeds needsOfAlternative(Site union, Site alternative, PatchNeeds ofUnion) {
        return new PatchNeeds(roles.ofAlternative(union, alternative), demands.next(ofUnion.demands(), alternative));
    }

    /** The needs to make a component for. They can differ from those of the place, so that more places share the component. */
    PatchNeeds needsOfComponent(Site target, PatchNeeds ofPlace) {
        return new PatchNeeds(roles.roleOfCopy(target, ofPlace.role()), ofPlace.demands());
    }

    /** Whether the patch schema with these needs is the one that is simply named after its original. */
    boolean getsUsualName(Site target, PatchNeeds needs) {
        return roles.getsUsualName(target, needs.role()) && needs.demands() == demands.usual(target);
    }

    /** The rules for complete objects are removed now, so that nothing is derived for a schema that only they refer to. */
    @Override
    public void beforeRemoval(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        if (Schemas.mayBe("object", copy)) {
            CompleteObjectRules.remove(copy, original, source.index());
        }
        request.beforeRemoval(copy, original, applicable);
    }

    @Override
    public void afterRemoval(
            ObjectNode copy, Site original, ApplicableSchemas applicable, PatchNeeds needs, List<String> removed) {
        request.afterRemoval(copy, original, applicable, needs, removed);
        for (String name : source.flagged(original, Purpose.REQUEST)) {
            // Generated clients do not send a read-only property, but this one has `x-patch-required`.
            if (!applicable.keptIn(original).contains(name)
                    && copy.path("properties").get(name) instanceof ObjectNode property) {
                property.put("readOnly", false);
            }
        }
        // A patch must reject a removed property, even if it is open, or is opened later for a union.
        if (Schemas.closingKeyword(copy).isEmpty()) {
            removed.forEach(name -> NotClauses.rejectKey(copy, name));
        } else {
            WorkingKeys.addNames(copy, WorkingKeys.LEFT_OUT, removed);
        }
        needs.demands().writeTo(copy);
        if (copy.has("required") && demands.isPatchOnly(original)) {
            copy.put(WorkingKeys.PATCH_ONLY, true);
        }
    }

    /** Marks the patch that takes the place of a body's schema. If that is only a reference, its target has the envelope's key. */
    void markBody(ObjectNode patch, Site original, PatchNeeds needs) {
        if (!patch.has("$ref")
                && !(patch.path("allOf").size() == 1
                        && patch.get("allOf").path(0).has("$ref"))) {
            requireKeyOfEnvelope(patch, needs);
        }
        patch.put(WorkingKeys.PARTIAL, true);
        Patches.markIfNeeded(patch, original);
    }

    /** Marks a patch that has become a component. */
    void markComponent(ObjectNode patch, Site original, PatchNeeds needs) {
        requireKeyOfEnvelope(patch, needs);
        patch.put(WorkingKeys.PARTIAL, true);
        if (needs.role() instanceof PatchRole.Alternative alternative
                && source.index().propertyNames(original).contains(alternative.discriminator())) {
            patch.put(WorkingKeys.DISCRIMINATOR, alternative.discriminator());
            discriminatorValues.listIn(patch, original, alternative.discriminator());
        }
    }

    private static void requireKeyOfEnvelope(ObjectNode patch, PatchNeeds needs) {
        if (needs.role() instanceof PatchRole.Envelope envelope) {
            WorkingKeys.addNames(patch, WorkingKeys.STILL_REQUIRED, List.of(envelope.key()));
            WorkingKeys.addNames(patch, WorkingKeys.NEVER_CLEARED, List.of(envelope.key()));
        }
    }
}
