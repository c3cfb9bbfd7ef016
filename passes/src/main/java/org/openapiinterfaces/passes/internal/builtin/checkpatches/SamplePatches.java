package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Writes the small patches that messages show, such as <code>{"address":{"city":null}}</code>. */
final class SamplePatches {
    private SamplePatches() {}

    /** A value that a schema probably accepts. */
    static JsonNode someValue(CombinedSchema value) {
        for (Site part : value.parts()) {
            if (!Schemas.values(part.value()).isEmpty()) {
                return Schemas.values(part.value()).get(0);
            }
        }
        String type = value.parts().stream()
                .flatMap(part -> Schemas.types(part.value()).stream())
                .filter(each -> !each.equals("null"))
                .findFirst()
                .orElse("");
        return switch (type) {
            case "integer", "number" -> IntNode.valueOf(1);
            case "boolean" -> BooleanNode.TRUE;
            case "array" -> JsonNodeFactory.instance.arrayNode();
            case "object" -> JsonNodeFactory.instance.objectNode();
            default -> TextNode.valueOf("x");
        };
    }

    /** The patch that has a value at a path. It avoids {@code JsonNode.toString}, which is slow to start. */
    static String of(List<String> path, JsonNode value) {
        String patch = value.isTextual()
                ? quoted(value.textValue())
                : value.isValueNode() ? value.asText() : value.isObject() && value.isEmpty() ? "{}" : value.toString();
        for (int i = path.size() - 1; i >= 0; i--) {
            patch = "{" + quoted(path.get(i)) + ":" + patch + "}";
        }
        return patch;
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
