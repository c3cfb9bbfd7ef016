package org.openapiinterfaces.passes.internal.shared.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.patch.StoredValue;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Goes down through a PATCH body and its resource together, from one {@link PatchPlace} to the next. */
final class PatchPlaces {
    private final SourceSchemas source;
    private final SchemaIndex index;
    private final PatchOnlySchemas patchOnly;

    PatchPlaces(SourceSchemas source, PatchOnlySchemas patchOnly) {
        this.source = source;
        this.index = source.index();
        this.patchOnly = patchOnly;
    }

    /** The place of a whole body, a property or a branch. */
    PatchPlace valueAt(Site schema, StoredValue stored, Set<String> pathParameters, boolean isInUnion) {
        // Dropping what cannot matter lets many places share one entry.
        boolean isPatchOnly = patchOnly.contains(schema);
        boolean isSameAsStored = stored.addsNothingTo(new CombinedSchema(index, List.of(schema)));
        return new PatchPlace(
                schema,
                schema,
                isSameAsStored ? stored.unknown() : stored,
                isPatchOnly ? pathParameters : Set.of(),
                isInUnion,
                Optional.empty());
    }

    /** The places of a schema's parts, properties and branches. With {@code givesUp}, the resource is taken to require everything below. */
    List<PatchPlace> after(PatchPlace place, boolean givesUp) {
        StoredValue stored = givesUp && !place.stored().key().rules().isEmpty()
                ? place.stored().givenUp()
                : place.stored();
        List<PatchPlace> next = new ArrayList<>();
        addParts(place, stored, next);
        addProperties(place, stored, next);
        addBranches(place, stored, next);
        next.removeIf(each -> !each.schema().value().isObject());
        return next;
    }

    private void addParts(PatchPlace place, StoredValue stored, List<PatchPlace> next) {
        Site schema = place.schema();
        List<Site> parts = schema.child("allOf").children();
        source.target(schema).ifPresent(parts::add);
        for (Site part : parts) {
            // A child must extend the very patch schema that selects it, or generated classes would not fit together.
            next.add(place.union()
                    .filter(parent -> parent.schema().value() == part.value())
                    .orElseGet(() -> new PatchPlace(
                            part,
                            place.top(),
                            stored,
                            patchOnly.contains(part) ? place.pathParameters() : Set.of(),
                            place.isInUnion(),
                            place.union())));
        }
    }

    private void addProperties(PatchPlace place, StoredValue stored, List<PatchPlace> next) {
        for (Site value : Schemas.under(Keywords.FOR_PROPERTY_VALUES, place.schema())) {
            StoredValue inner = switch (value.keyword()) {
                case "properties" -> stored.property(value.name(), new CombinedSchema(index, List.of(value)));
                case "patternProperties" -> stored.patternProperties(value.name());
                default -> stored.otherProperties();
            };
            next.add(valueAt(value, inner, place.pathParameters(), place.isInUnion()));
        }
    }

    private void addBranches(PatchPlace place, StoredValue stored, List<PatchPlace> next) {
        Site schema = place.schema();
        List<Site> branches = Schemas.branches(schema);
        branches.addAll(source.alternatives(schema));
        if (!wasReachedFromChild(branches, place)) {
            boolean isUnion = schema.value().has("discriminator")
                    || Schemas.nonNullBranches(schema).size() > 1;
            branches.forEach(branch -> next.add(valueAt(
                            branch,
                            isUnion ? stored.inBranch(schema, branch) : stored,
                            place.pathParameters(),
                            place.isInUnion() || isUnion)
                    .asBranchOf(place)));
        }
    }

    /** If the walk came to a parent from one of its children, the resource says nothing about the other children. */
    private boolean wasReachedFromChild(List<Site> branches, PatchPlace place) {
        return branches.stream()
                .map(branch -> source.target(branch).orElse(branch).value())
                .anyMatch(child -> child != place.schema().value()
                        && index.parts(place.top()).stream().anyMatch(part -> part.value() == child));
    }
}
