package org.openapiinterfaces.passes.internal.shared.contract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * Works out the {@link Place} of a resource, and every place inside it, from the schemas of its methods.
 *
 * <p>At each place it lists the branches of each method, has {@link Knowledge} pair them up into alternatives, and asks {@link MemberRules} about
 * each member. Two places that have the same schemas are one, so recursive schemas give a finite contract.
 */
final class PlaceFinder {
    /** Recursive schemas inside {@code allOf} can combine in exponentially many ways. */
    private static final int MOST_PLACES = 100_000;

    private final DocumentSchemas document;
    private final Knowledge knowledge;
    private final Map<List<?>, Place> places = new HashMap<>();
    private final Deque<Place> unfinished = new ArrayDeque<>();

    PlaceFinder(DocumentSchemas document, Knowledge knowledge) {
        this.document = document;
        this.knowledge = knowledge;
    }

    /** {@code sources} has an entry for each method that the resource has. */
    Place find(Map<Method, List<Source>> sources, String name) {
        int before = places.size();
        Place top = placeOf(sources, false, name);
        while (!unfinished.isEmpty()) {
            if (places.size() - before > MOST_PLACES) {
                throw new IllegalArgumentException(
                        "The schemas of this resource combine in too many ways. Use fewer recursive schemas inside `allOf`.");
            }
            Place place = unfinished.remove();
            Stream.of("object", "array").forEach(type -> place.byType().put(type, shapes(place, type)));
        }
        return top;
    }

    private Place placeOf(Map<Method, List<Source>> written, boolean isInUnion, String hint) {
        Map<Method, List<Source>> sources = new EnumMap<>(Method.class);
        Map<Method, List<?>> key = new EnumMap<>(Method.class);
        written.forEach((method, own) -> {
            Map<List<?>, Source> distinct = new LinkedHashMap<>();
            own.stream()
                    .map(source -> source.to(behindReference(source.schema())))
                    .forEach(source -> distinct.putIfAbsent(keyOf(source, method), source));
            sources.put(method, List.copyOf(distinct.values()));
            key.put(method, List.copyOf(distinct.keySet()));
        });
        return places.computeIfAbsent(List.of(key, isInUnion), unused -> {
            String name = sources.values().stream()
                    .flatMap(List::stream)
                    .map(Source::schema)
                    .filter(Components::isComponent)
                    .map(Site::name)
                    .findFirst()
                    .orElse(hint);
            Place place = new Place(sources, isInUnion, name, new HashMap<>());
            unfinished.add(place);
            return place;
        });
    }

    /** The schema behind a bare reference, so that all its uses share one place. */
    private Site behindReference(Site schema) {
        return saysOneThing(schema) ? document.index().target(schema).orElse(schema) : schema;
    }

    /** A patch has "this reference or null" once for each member that can be cleared. Those share a place too. */
    private List<?> keyOf(Source source, Method method) {
        List<Site> branches = Schemas.nonNullBranches(source.schema());
        return method == Method.PATCH && branches.size() == 1 && saysOneThing(source.schema())
                ? List.of(source.to(behindReference(branches.get(0))).key())
                : source.key();
    }

    private static boolean saysOneThing(Site schema) {
        return !Components.isComponent(schema)
                && schema.value().size() == (schema.value().has("description") ? 2 : 1);
    }

    private Place.Shapes shapes(Place place, String type) {
        Map<Method, List<Branch>> branches = new EnumMap<>(Method.class);
        place.sources().forEach((method, own) -> {
            List<Branch> all = BranchFinder.find(own, type, document, knowledge::branchesOf);
            List<Branch> meant =
                    all.stream().filter(branch -> branch.isMeantFor(type)).toList();
            branches.put(method, meant.isEmpty() ? all : meant);
        });
        // A valid request has to be written somehow, but a response does not show what nobody meant.
        if (branches.entrySet().stream()
                .allMatch(own -> own.getValue().stream()
                        .noneMatch(branch -> own.getKey() != Method.GET || branch.isMeantFor(type)))) {
            return new Place.Shapes(List.of(), false);
        }
        Knowledge.Pairing pairing = knowledge.pair(branches, type);
        List<Knowledge.Row> rows = Tags.chooseFor(pairing.rows());
        List<Place.Shape> shapes = new ArrayList<>();
        for (Knowledge.Row row : rows) {
            List<Knowledge.Row> lookalikes = row.shared().isEmpty()
                    ? List.of()
                    : rows.stream()
                            .filter(other -> other != row && !Tags.areToldApart(row, other))
                            .toList();
            MemberRules rules = new MemberRules(
                    row,
                    lookalikes,
                    document,
                    (sources, key) -> placeOf(sources, place.isInUnion() || rows.size() > 1, place.hint() + "." + key));
            shapes.add(type.equals("array") ? rules.array() : rules.object());
        }
        if (type.equals("object")) {
            shapes.stream()
                    .filter(shape -> shape.others().isDeclared()
                            && shape.others().allow().contains(Method.GET)
                            && shape.row().tags().isEmpty())
                    .forEach(map -> hideSecretsOfOthers(map, shapes));
        }
        return new Place.Shapes(shapes, pairing.overlaps());
    }

    /** A map also fits an old object that no longer fits its own alternative, and must not show its secrets. */
    private static void hideSecretsOfOthers(Place.Shape map, List<Place.Shape> all) {
        Set<Method> withoutGet = EnumSet.copyOf(map.others().allow());
        withoutGet.remove(Method.GET);
        all.stream()
                .filter(other -> other != map)
                .forEach(other -> other.members().forEach((name, rights) -> {
                    if (!rights.allow().contains(Method.GET)) {
                        map.members()
                                .putIfAbsent(
                                        name,
                                        new Place.Rights(
                                                withoutGet, map.others().inside(), true, false, Set.of(), List.of()));
                    }
                }));
    }
}
