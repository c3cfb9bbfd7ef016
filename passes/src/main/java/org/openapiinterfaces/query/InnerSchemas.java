package org.openapiinterfaces.query;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Chooses, from the edges that {@link SchemaIndex} knows, those that lead to the values inside a value. */
final class InnerSchemas {
    /** These describe the same value on a condition, or the JSON in a string. */
    private static final Set<Edge> OTHER_WAYS = Edge.only(Edge.CONSEQUENCE, Edge.DYNAMIC_REFERENCE, Edge.CONTENT);

    private InnerSchemas() {}

    static List<Site> items(CombinedSchema schema, SchemaIndex index) {
        return along(Edge.only(Edge.ITEM), schema, index).toList();
    }

    static List<Site> mapValues(CombinedSchema schema, SchemaIndex index) {
        return along(Edge.only(Edge.PROPERTY), schema, index)
                .filter(inner -> !inner.keyword().equals("properties"))
                .toList();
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

    /** Each place is visited once, however many paths lead to it. A property that is {@code absent} is not entered. */
    static List<Site> reachedFrom(List<Site> starts, SchemaIndex index, Predicate<CombinedSchema> absent) {
        return SchemaGraph.depthFirst(starts, site -> {
            CombinedSchema schema = new CombinedSchema(index, List.of(site));
            List<Site> next = new ArrayList<>();
            schema.propertyNames().stream()
                    .map(schema::property)
                    .filter(absent.negate())
                    .forEach(property -> next.addAll(property.declared()));
            next.addAll(mapValues(schema, index));
            next.addAll(items(schema, index));
            next.addAll(branches(schema, index));
            along(OTHER_WAYS, schema, index).forEach(next::add);
            return next;
        });
    }
}
