package org.openapiinterfaces.query;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Chooses, from the edges that {@link SchemaIndex} knows, those that lead to the values inside a value. */
final class InnerSchemas {
    /** These describe the same value on a condition, or the JSON in a string. */
    private static final Set<Edge> OTHER_WAYS = Edge.only(Edge.CONSEQUENCE, Edge.DYNAMIC_REFERENCE, Edge.CONTENT);

    private InnerSchemas() {}

    static List<List<Site>> items(CombinedSchema schema, SchemaIndex index) {
        return bySubject(along(Edge.only(Edge.ITEM), schema, index));
    }

    static List<List<Site>> mapValues(CombinedSchema schema, SchemaIndex index) {
        return bySubject(along(Edge.only(Edge.PROPERTY), schema, index)
                .filter(inner -> !inner.keyword().equals("properties")));
    }

    /** What several parts have under the same keys, such as {@code items}, describes the same values. */
    private static List<List<Site>> bySubject(Stream<Site> inner) {
        return List.copyOf(inner.collect(Collectors.groupingBy(
                        site -> List.of(site.keyword(), site.name()), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static Stream<Site> along(Set<Edge> edges, CombinedSchema schema, SchemaIndex index) {
        return schema.parts().stream()
                .flatMap(part -> index.next(part, edges).stream())
                .filter(inner -> !Schemas.isFalse(inner.value()));
    }

    static List<Site> branches(CombinedSchema schema, SchemaIndex index) {
        Set<JsonNode> own = SchemaGraph.valuesOf(schema.parts());
        List<Site> branches = new ArrayList<>();
        for (Site part : schema.parts()) {
            List<Site> alternatives = index.next(part, Edge.only(Edge.ALTERNATIVE));
            // A Cat that extends Pet is no Dog, although the discriminator of Pet can select one.
            Set<JsonNode> chosen = SchemaGraph.valuesOf(alternatives);
            chosen.retainAll(own);
            chosen.remove(part.value());
            Set<JsonNode> listed = Nodes.identitySet();
            for (Site inner : Stream.concat(Schemas.nonNullBranches(part).stream(), alternatives.stream())
                    .toList()) {
                List<Site> parts = index.parts(inner);
                if (!own.contains(index.target(inner).orElse(inner).value())
                        && !own.contains(inner.value())
                        && !listed.contains(inner.value())
                        && SchemaGraph.valuesOf(parts).containsAll(chosen)) {
                    branches.add(inner);
                    // A mapping usually names what a branch refers to.
                    index.target(inner).ifPresent(target -> listed.add(target.value()));
                    listed.add(inner.value());
                }
            }
        }
        return branches;
    }

    /** The schemas of one value, and the properties that a union around them has already marked as absent. */
    private record Step(List<Site> sites, Set<String> absent) {
        List<Set<?>> key() {
            return List.of(sites.stream().map(Identity::of).collect(Collectors.toSet()), absent);
        }
    }

    /** Each value is visited once, however many paths lead to it. A property that is {@code absent} is not entered. */
    static List<List<Site>> reachedFrom(List<List<Site>> starts, SchemaIndex index, Predicate<CombinedSchema> absent) {
        List<Step> first =
                starts.stream().map(sites -> new Step(sites, Set.of())).toList();
        return SchemaGraph.depthFirst(first, step -> next(step, index, absent), Step::key).stream()
                .map(Step::sites)
                .toList();
    }

    private static List<Step> next(Step step, SchemaIndex index, Predicate<CombinedSchema> isAbsent) {
        CombinedSchema schema = new CombinedSchema(index, step.sites());
        Set<String> absent = new HashSet<>(step.absent());
        List<Step> next = new ArrayList<>();
        for (String name : schema.propertyNames()) {
            CombinedSchema property = schema.property(name);
            if (isAbsent.test(property)) {
                absent.add(name);
            } else if (!absent.contains(name)) {
                next.add(new Step(property.declared(), Set.of()));
            }
        }
        Stream.concat(mapValues(schema, index).stream(), items(schema, index).stream())
                .forEach(sites -> next.add(new Step(sites, Set.of())));
        Stream.concat(branches(schema, index).stream(), along(OTHER_WAYS, schema, index))
                .forEach(site -> next.add(new Step(List.of(site), absent)));
        return next;
    }
}
