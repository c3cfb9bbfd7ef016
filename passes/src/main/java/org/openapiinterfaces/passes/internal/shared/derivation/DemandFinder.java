package org.openapiinterfaces.passes.internal.shared.derivation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.patch.StoredValue;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;

/**
 * Walks each PATCH body beside its resource, and works out the {@link Demands} on every schema in it.
 *
 * <p>Here the patch of {@code UpdateCat} must not accept a null {@code name}, although {@code UpdateCat} leaves it optional:
 *
 * <pre>
 * Cat:       {required: [name], properties: {name: {type: string}}}   (the resource)
 * UpdateCat: {properties: {name: {type: string}}}                     (the body)
 * </pre>
 *
 * <p>The constructor takes two steps:
 *
 * <ol>
 *   <li>It visits each place of each body once. {@link PatchPlaces} says which places follow one, and {@link DemandRules} what is demanded there.
 *   <li>It merges the demands that are the same at every depth. A schema gets one derived copy for each {@link Demands} object, so without this step it
 *       would get one for each operation. It has to come last, since recursive schemas make loops of places.
 * </ol>
 */
final class DemandFinder {
    /** Recursive schemas can combine in exponentially many ways. Past this many places in one body, no more null is added. */
    private static final int MOST_PLACES = 5_000;

    private final PatchPlaces places;
    private final DemandRules rules;
    private final PatchOnlySchemas patchOnly;
    private final Map<List<?>, Demands> byPlace = new LinkedHashMap<>();
    private final IdentityHashMap<JsonNode, Demands> byBody = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Demands> usual = new IdentityHashMap<>();

    DemandFinder(SourceSchemas source, List<SchemaUse> uses, PatchOperations operations) {
        this.patchOnly = operations.patchOnly();
        this.places = new PatchPlaces(source, patchOnly);
        this.rules = new DemandRules(source.index(), patchOnly);
        if (!operations.mayDemandAnything()) {
            return;
        }
        for (SchemaUse use : uses) {
            if (use.purpose() == Purpose.PATCH) {
                Optional<PatchBody> body = operations.bodyOf(use.schema());
                byBody.put(
                        use.schema().value(),
                        explore(places.valueAt(
                                use.schema(),
                                body.map(PatchBody::resource)
                                        .orElseGet(() -> StoredValue.of(source.index(), List.of())),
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

    /** The demands of the copy that gets the usual name. That is the copy without demands or, if each has some, the first. */
    Demands usual(Site schema) {
        return usual.getOrDefault(schema.value(), Demands.NONE);
    }

    boolean isPatchOnly(Site schema) {
        return patchOnly.contains(schema);
    }

    Collection<Demands> all() {
        return byPlace.values();
    }

    /** The demands at a place, linked to those of every place that it leads to. */
    private Demands explore(PatchPlace start) {
        int limit = byPlace.size() + MOST_PLACES;
        Deque<Map.Entry<PatchPlace, Demands>> pending = new ArrayDeque<>();
        Function<PatchPlace, Demands> demandsAt = place -> byPlace.computeIfAbsent(place.key(), unused -> {
            Demands demands = new Demands(place.schema(), rules.at(place));
            pending.add(Map.entry(place, demands));
            return demands;
        });
        Demands first = demandsAt.apply(start);
        while (!pending.isEmpty()) {
            Map.Entry<PatchPlace, Demands> each = pending.remove();
            for (PatchPlace next : places.after(each.getKey(), byPlace.size() > limit)) {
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
}
