package org.openapiinterfaces.passes.internal.shared.derivation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.patch.StoredValue;
import org.openapiinterfaces.passes.internal.shared.patch.SwitchAnalysis;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Walks each PATCH body beside its resource, and works out the {@link Demands} on every schema in it.
 *
 * <p>Here the patch of {@code UpdateCat} must not accept a null {@code name}, although {@code UpdateCat} leaves it optional:
 *
 * <pre>
 * Cat:       {required: [name], properties: {name: {type: string}}}   (the resource)
 * UpdateCat: {properties: {name: {type: string}}}                     (the body)
 * </pre>
 */
final class DemandFinder {
    /** Recursive schemas can combine in exponentially many ways. Past this many places in one body, no more null is added. */
    private static final int MOST_PLACES = 5_000;

    /**
     * A schema in a body, and what is known about the value that it describes.
     *
     * @param top the schema of the property or the branch that {@code schema} is a part of
     * @param union the place of the union that {@code top} is a branch of
     */
    private record Place(
            Site schema,
            Site top,
            StoredValue stored,
            Set<String> pathParameters,
            boolean isInUnion,
            Optional<Place> union) {
        List<?> key() {
            return List.of(
                    Identity.of(schema),
                    Identity.of(top),
                    stored.key(),
                    pathParameters,
                    isInUnion,
                    union.map(parent -> List.of(Identity.of(parent.schema), parent.stored.key())));
        }

        Place asBranchOf(Place parent) {
            return new Place(schema, top, stored, pathParameters, isInUnion, Optional.of(parent));
        }
    }

    private final SourceSchemas source;
    private final SchemaIndex index;
    private final PatchOnlySchemas patchOnly;
    private final Map<List<?>, Demands> byPlace = new LinkedHashMap<>();
    private final IdentityHashMap<JsonNode, Demands> byBody = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Demands> usual = new IdentityHashMap<>();

    DemandFinder(SourceSchemas source, List<SchemaUse> uses, PatchOperations operations) {
        this.source = source;
        this.index = source.index();
        this.patchOnly = operations.patchOnly();
        if (!operations.mayDemandAnything()) {
            return;
        }
        for (SchemaUse use : uses) {
            if (use.purpose() == Purpose.PATCH) {
                Optional<PatchBody> body = operations.bodyOf(use.schema());
                byBody.put(
                        use.schema().value(),
                        explore(valueAt(
                                use.schema(),
                                body.map(PatchBody::resource).orElseGet(() -> StoredValue.of(index, List.of())),
                                body.map(PatchBody::pathParameters).orElse(Set.of()),
                                false)));
            }
        }
        mergeEquals();
    }

    /** The demands on the schema of a body. */
    Demands of(SchemaUse use) {
        return byBody.getOrDefault(use.schema().value(), Demands.NONE);
    }

    /** The demands on a schema that another one holds or refers to. */
    Demands next(Demands from, Site schema) {
        return from.next.getOrDefault(Identity.of(schema), usual(schema));
    }

    /** The demands of the copy that gets the usual name: none if some place has none, and otherwise those of the first. */
    Demands usual(Site schema) {
        return usual.getOrDefault(schema.value(), Demands.NONE);
    }

    boolean isPatchOnly(Site schema) {
        return patchOnly.contains(schema);
    }

    Collection<Demands> all() {
        return byPlace.values();
    }

    private Demands explore(Place start) {
        int limit = byPlace.size() + MOST_PLACES;
        Deque<Map.Entry<Place, Demands>> pending = new ArrayDeque<>();
        Function<Place, Demands> demandsAt = place -> byPlace.computeIfAbsent(place.key(), unused -> {
            Demands demands = new Demands(place.schema(), ownDemands(place));
            pending.add(Map.entry(place, demands));
            return demands;
        });
        Demands first = demandsAt.apply(start);
        while (!pending.isEmpty()) {
            Map.Entry<Place, Demands> each = pending.remove();
            for (Place next : placesAfter(each.getKey(), byPlace.size() > limit)) {
                each.getValue().next.put(Identity.of(next.schema()), demandsAt.apply(next));
            }
        }
        return first;
    }

    private void mergeEquals() {
        Map<Demands, Demands> first = Demands.firstEquals(all());
        for (Demands each : all()) {
            each.next.replaceAll((schema, next) -> requireNonNull(first.get(next)));
            usual.merge(
                    each.schema.value(),
                    requireNonNull(first.get(each)),
                    (earlier, later) -> later == Demands.NONE ? later : earlier);
        }
        byBody.replaceAll((schema, demands) -> requireNonNull(first.get(demands)));
    }

    private Place valueAt(Site schema, StoredValue stored, Set<String> pathParameters, boolean isInUnion) {
        // Dropping what cannot matter lets many places share one entry.
        boolean isPatchOnly = patchOnly.contains(schema);
        boolean isSameAsStored = stored.addsNothingTo(new CombinedSchema(index, List.of(schema)));
        return new Place(
                schema,
                schema,
                isSameAsStored ? stored.unknown() : stored,
                isPatchOnly ? pathParameters : Set.of(),
                isInUnion,
                Optional.empty());
    }

    private List<Place> placesAfter(Place place, boolean isOverLimit) {
        Site schema = place.schema();
        StoredValue stored = isOverLimit && !place.stored().key().rules().isEmpty()
                ? place.stored().givenUp()
                : place.stored();
        List<Place> next = new ArrayList<>();
        List<Site> parts = schema.child("allOf").children();
        source.target(schema).ifPresent(parts::add);
        for (Site part : parts) {
            // A child must extend the very patch schema that selects it, or generated classes would not fit together.
            next.add(place.union()
                    .filter(parent -> parent.schema().value() == part.value())
                    .orElseGet(() -> new Place(
                            part,
                            place.top(),
                            stored,
                            patchOnly.contains(part) ? place.pathParameters() : Set.of(),
                            place.isInUnion(),
                            place.union())));
        }
        for (Site value : Schemas.under(Keywords.FOR_PROPERTY_VALUES, schema)) {
            StoredValue inner = switch (value.keyword()) {
                case "properties" -> stored.property(value.name(), new CombinedSchema(index, List.of(value)));
                case "patternProperties" -> stored.patternProperties(value.name());
                default -> stored.otherProperties();
            };
            next.add(valueAt(value, inner, place.pathParameters(), place.isInUnion()));
        }
        List<Site> branches = Schemas.branches(schema);
        branches.addAll(source.alternatives(schema));
        if (!isInheritedByOneOf(branches, place)) {
            boolean isUnion = schema.value().has("discriminator")
                    || Schemas.nonNullBranches(schema).size() > 1;
            branches.forEach(branch -> next.add(valueAt(
                            branch,
                            isUnion ? stored.inBranch(schema, branch) : stored,
                            place.pathParameters(),
                            place.isInUnion() || isUnion)
                    .asBranchOf(place)));
        }
        next.removeIf(each -> !each.schema().value().isObject());
        return next;
    }

    /** If the walk came to a parent from one of its children, the resource says nothing about the other children. */
    private boolean isInheritedByOneOf(List<Site> branches, Place place) {
        return branches.stream()
                .map(branch -> source.target(branch).orElse(branch).value())
                .anyMatch(child -> child != place.schema().value()
                        && index.parts(place.top()).stream().anyMatch(part -> part.value() == child));
    }

    private Demands.Own ownDemands(Place place) {
        Site schema = place.schema();
        if (!Keywords.anyIn(schema.value(), Keywords.ABOUT_OBJECTS)
                && !Keywords.anyIn(schema.value(), Keywords.COMPOSITIONS)) {
            return Demands.Own.NOTHING;
        }
        Set<String> names = new LinkedHashSet<>(Nodes.keys(schema.value().path("properties")));
        List<String> stillRequired = !patchOnly.contains(schema)
                ? List.of()
                : Stream.concat(
                                Schemas.required(schema.value()).stream()
                                        .filter(name -> RequiredInPatch.isIdentifierOrArgument(
                                                name,
                                                new CombinedSchema(index, List.of(place.top())).property(name),
                                                place.stored(),
                                                place.pathParameters())),
                                names.stream().filter(name -> RequiredInPatch.isMarkedIn(place.stored(), name)))
                        .distinct()
                        .toList();
        names.addAll(place.stored().possiblyRequiredNames());
        names.removeIf(name -> index.requiredNames(place.top()).contains(name)
                || !(stillRequired.contains(name) || place.stored().forbidsNull(name)));
        boolean mayBeOpened = Schemas.closingKeyword(schema.value()).isPresent()
                && (place.isInUnion() || SwitchAnalysis.isUnion(schema.value()));
        return new Demands.Own(
                stillRequired,
                names.stream()
                        .filter(name -> wouldGainNull(name, schema) || gainsNullInParent(name, place))
                        .toList(),
                names.stream()
                        .filter(name -> mayBeOpened && !index.mayDeclare(schema, name))
                        .toList());
    }

    /** In a union, the patch of one branch can come to accept the null that another branch rejected. */
    private boolean wouldGainNull(String name, Site schema) {
        List<Site> owners = Schemas.nonNullBranches(schema).size() > 1 ? index.objectParts(schema) : List.of(schema);
        return owners.stream()
                .flatMap(owner -> index.schemasForProperty(name, owner).stream())
                .anyMatch(property ->
                        property.value().isObject() && !index.acceptsNull(property) && !index.isReadOnly(property));
    }

    /** The parent is shared by all its children, so a child that needs one of its properties has to reject the null itself. */
    private boolean gainsNullInParent(String name, Place place) {
        return place.schema() == place.top()
                && place.union()
                        .filter(parent -> index.parts(place.top()).stream()
                                .anyMatch(
                                        part -> part.value() == parent.schema().value()))
                        .filter(parent -> !parent.stored().forbidsNull(name)
                                && index.parts(parent.schema()).stream().anyMatch(part -> wouldGainNull(name, part)))
                        .isPresent();
    }
}
