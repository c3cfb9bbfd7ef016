package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.schema.EmbeddedJson;
import org.openapiinterfaces.tree.Nodes;

/** Gives an example a {@code value}: its {@code dataValue}, or else its {@code serializedValue}. */
final class ExamplesTo31 {
    private final Document document;
    private final ConversionLosses losses;

    /** For each example that is used, whether only JSON uses it. It is filled when it is first needed. */
    private @Nullable IdentityHashMap<JsonNode, Boolean> isJson;

    ExamplesTo31(Document document, ConversionLosses losses) {
        this.document = document;
        this.losses = losses;
    }

    void dataValue(Site example) {
        ObjectNode node = example.node();
        if (!node.has("value")) {
            Nodes.renameKey(node, "dataValue", "value");
            if (node.has("externalValue")) {
                losses.warnKept(node.get("externalValue"), "`externalValue` beside a value", "x-externalValue");
                ConversionLosses.moveToExtension(node, "externalValue");
            }
        }
    }

    /** For JSON, a {@code value} is the data itself. A text there would be sent as one JSON string. */
    void serializedValue(Site example) {
        ObjectNode node = example.node();
        if (!node.has("value") && !node.has("externalValue")) {
            JsonNode text = node.get("serializedValue");
            List<JsonNode> parsed = isOnlyForJson(node) ? EmbeddedJson.parse(text.asText()) : List.of();
            Nodes.replaceKey(node, "serializedValue", "value", parsed.size() == 1 ? parsed.get(0) : text);
        }
    }

    private boolean isOnlyForJson(JsonNode example) {
        if (isJson == null) {
            IdentityHashMap<JsonNode, Boolean> found = new IdentityHashMap<>();
            References references = new References(document);
            document.each(
                    Kind.EXAMPLE,
                    use -> use.owner()
                            .filter(owner -> !owner.is(Kind.COMPONENTS))
                            .ifPresent(owner -> found.merge(
                                    references.follow(use).value(),
                                    owner.is(Kind.MEDIA_TYPE) && MediaTypes.isAnyJson(owner.name()),
                                    Boolean::logicalAnd)));
            isJson = found;
        }
        return isJson.getOrDefault(example, false);
    }
}
