package org.openapiinterfaces.passes.internal.builtin.docsforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Gives the patch of a union an example, if it has none. Swagger UI would build a sample without the discriminator, which the patch
 * rejects. The example is the smallest patch of the first alternative:
 *
 * <pre>
 * oneOf: [{required: [kind], properties: {kind: {const: card}}}, ...]   gets   examples: [{kind: card}]
 * </pre>
 */
final class UnionExamples {
    private UnionExamples() {}

    static void add(Site patch, SchemaIndex index) {
        boolean isUnion =
                patch.node().has("discriminator") || !firstBranches(patch).isEmpty();
        if (!isUnion || patch.node().has("example") || patch.node().has("examples")) {
            return;
        }
        ObjectNode example = patch.node().objectNode();
        List<Site> applying = SchemaGraph.depthFirst(patch, schema -> {
            Map<String, Site> alternatives = index.discriminators().byValue(schema);
            Optional<String> name = Schemas.discriminatorOf(schema.value()).filter(each -> !alternatives.isEmpty());
            List<Site> next = index.directParts(schema);
            if (name.isEmpty()) {
                next.addAll(firstBranches(schema));
            } else if (!example.has(name.get())) {
                String first = alternatives.keySet().iterator().next();
                example.put(name.get(), first);
                next.add(alternatives.values().iterator().next());
            }
            return next;
        });
        for (Site schema : applying) {
            for (String name : Schemas.required(schema.value())) {
                onlyValue(name, applying, index).ifPresent(value -> example.set(name, value));
                if (!example.has(name)) {
                    // We do not make up values. An author's example is needed here.
                    return;
                }
            }
        }
        if (!example.isEmpty()) {
            patch.node().putArray("examples").add(example);
        }
    }

    private static List<Site> firstBranches(Site schema) {
        return Keywords.ALTERNATIVES.stream()
                .flatMap(keyword -> schema.child(keyword).children().stream().limit(1))
                .toList();
    }

    private static Optional<JsonNode> onlyValue(String name, List<Site> schemas, SchemaIndex index) {
        return schemas.stream()
                .map(schema -> index.possibleValues(schema.child("properties").child(name)))
                .reduce(PossibleValues.ANY, PossibleValues::and)
                .listed()
                .filter(values -> values.size() == 1)
                .map(values -> values.iterator().next().deepCopy());
    }
}
