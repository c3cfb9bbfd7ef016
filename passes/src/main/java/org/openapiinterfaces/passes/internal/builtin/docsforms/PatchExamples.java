package org.openapiinterfaces.passes.internal.builtin.docsforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Misfits;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Gives a patch schema an example where a renderer would build an invalid sample. Swagger UI leaves out the discriminator of a union, and both
 * it and Redoc make up the keys of a map. The example is the smallest patch:
 *
 * <pre>
 * oneOf: [{required: [kind], properties: {kind: {const: card}}}, ...]   gets   examples: [{kind: card}]
 * </pre>
 */
final class PatchExamples {
    private PatchExamples() {}

    static void add(Site patch, SchemaIndex index) {
        boolean isUnion = patch.node().has("discriminator")
                || Schemas.nonNullBranches(patch).size() > 1;
        if ((!isUnion && !patch.node().has("propertyNames"))
                || patch.node().has("example")
                || patch.node().has("examples")) {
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
                valueFor(name, applying, index).ifPresent(value -> example.set(name, value));
                if (!example.has(name)) {
                    // Only the author can give a value here, such as one for a pattern.
                    return;
                }
            }
        }
        if (!example.isEmpty() || !isUnion) {
            patch.node().putArray("examples").add(example);
        }
    }

    private static List<Site> firstBranches(Site schema) {
        return Keywords.ALTERNATIVES.stream()
                .flatMap(keyword -> schema.child(keyword).children().stream().limit(1))
                .toList();
    }

    /** The first value that fits: one that the schemas list or suggest, or else a plain one of each type. */
    private static Optional<JsonNode> valueFor(String name, List<Site> schemas, SchemaIndex index) {
        List<Site> declared = schemas.stream()
                .flatMap(schema -> index.declarations(schema, name).stream())
                .toList();
        Stream<JsonNode> written = declared.stream()
                .flatMap(schema -> index.parts(schema).stream())
                .map(Site::value)
                .flatMap(part -> Stream.concat(
                        Schemas.values(part).stream(),
                        Stream.of(part.path("examples").path(0), part.path("example"), part.path("minimum"))));
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        Stream<JsonNode> plain = Stream.of(
                nodes.textNode("string"),
                nodes.numberNode(1),
                nodes.booleanNode(true),
                nodes.arrayNode(),
                nodes.objectNode());
        return Stream.concat(written, plain)
                .filter(value -> !value.isMissingNode() && !value.isNull())
                .<JsonNode>map(JsonNode::deepCopy)
                .filter(value -> declared.stream()
                        .allMatch(schema -> Misfits.remove(value, schema, false, index, (misfit, fault) -> {})))
                .findFirst();
    }
}
