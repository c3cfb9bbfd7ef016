package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;

/**
 * Removes conditions from a schema, together with the keywords that make sense only beside them.
 *
 * <p>A property that only a {@code then} declares would be rejected as unevaluated afterwards. So {@code unevaluatedProperties} is
 * removed too, also where the condition is in a part or a branch of the schema:
 *
 * <pre>
 * {if: {required: [tier]}, then: {properties: {perk: {}}}, unevaluatedProperties: false}   becomes   {}
 * </pre>
 */
public final class Conditions {
    /** For each condition, the keywords that go with it in the same schema. */
    private static final Map<String, List<String>> COMPANIONS =
            Map.of("if", List.of("then", "else"), "contains", List.of("minContains", "maxContains"));

    /** For each keyword that sees what other schemas have evaluated, the conditions that can evaluate something. */
    private static final Map<String, Set<String>> EVALUATING = Map.of(
            "unevaluatedProperties", Set.of("if", "dependentSchemas", "dependencies"),
            "unevaluatedItems", Set.of("if", "contains"));

    private Conditions() {}

    /**
     * Returns whether it removed anything.
     *
     * @param edited the schema to change, which is {@code original} or a copy of it
     * @param unwanted gives the keywords that are removed from a schema. It is also asked about the parts and branches of {@code original}
     */
    public static boolean remove(
            ObjectNode edited, Site original, Function<Site, Set<String>> unwanted, SchemaIndex index) {
        int size = edited.size();
        EVALUATING.forEach((keyword, conditions) -> {
            if (edited.has(keyword)
                    && SchemaGraph.depthFirst(original, index.edges(Edge.SAME_VALUE)).stream()
                            .anyMatch(part -> !Collections.disjoint(unwanted.apply(part), conditions))) {
                edited.remove(keyword);
            }
        });
        for (String keyword : unwanted.apply(original)) {
            edited.remove(keyword);
            edited.remove(COMPANIONS.getOrDefault(keyword, List.of()));
        }
        return edited.size() < size;
    }
}
