package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.tree.Nodes;

/** Takes properties out of one schema object, wherever it names them. */
final class LostProperties {
    private LostProperties() {}

    /** Returns the lost properties that the schema declared. Those in {@code noLongerRequired} only leave {@code required}. */
    static List<String> remove(ObjectNode schema, Set<String> lost, Set<String> noLongerRequired) {
        List<String> declared = Nodes.keys(schema.path("properties")).stream()
                .filter(lost::contains)
                .toList();
        if (Nodes.removeItems(
                        schema.path("required"),
                        name -> lost.contains(name.asText()) || noLongerRequired.contains(name.asText()))
                && schema.get("required").isEmpty()) {
            schema.remove("required");
        }
        for (String keyword : List.of("dependentRequired", "dependencies")) {
            schema.path(keyword).forEach(names -> Nodes.removeItems(names, name -> lost.contains(name.asText())));
        }
        Stream.of("properties", "dependentRequired", "dependentSchemas", "dependencies")
                .map(schema::path)
                .filter(JsonNode::isObject)
                .forEach(object -> ((ObjectNode) object).remove(lost));
        if (!declared.isEmpty() && schema.path("minProperties").isIntegralNumber()) {
            schema.put("minProperties", Math.max(0, schema.get("minProperties").longValue() - declared.size()));
        }
        return declared;
    }

    static boolean mentionsAny(JsonNode schema, Set<String> lost, Set<String> noLongerRequired) {
        return Nodes.textsIn(schema.path("required")).stream()
                        .anyMatch(name -> lost.contains(name) || noLongerRequired.contains(name))
                || !Collections.disjoint(lost, Nodes.keys(schema.path("properties")));
    }
}
