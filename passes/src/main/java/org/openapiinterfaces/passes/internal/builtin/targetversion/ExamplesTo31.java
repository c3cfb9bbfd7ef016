package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.schema.EmbeddedJson;
import org.openapiinterfaces.tree.Nodes;

/** Gives an example a {@code value}. For a media type other than JSON, that is its {@code serializedValue}, and otherwise its {@code dataValue}. */
final class ExamplesTo31 {
    private final Document document;
    private final ConversionLosses losses;

    /** What an example can be an example of. */
    private enum Use {
        JSON,
        OTHER_MEDIA_TYPE,
        PARAMETER
    }

    /** It is filled when it is first needed. */
    private @Nullable IdentityHashMap<JsonNode, Set<Use>> uses;

    ExamplesTo31(Document document, ConversionLosses losses) {
        this.document = document;
        this.losses = losses;
    }

    void dataValue(Site example) {
        ObjectNode node = example.node();
        boolean hasItsText = node.has("serializedValue") && isOnlyFor(Use.OTHER_MEDIA_TYPE, node);
        if (!node.has("value") && !hasItsText) {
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
            List<JsonNode> parsed = isOnlyFor(Use.JSON, node) ? EmbeddedJson.parse(text.asText()) : List.of();
            Nodes.replaceKey(node, "serializedValue", "value", parsed.size() == 1 ? parsed.get(0) : text);
        }
    }

    private boolean isOnlyFor(Use use, JsonNode example) {
        if (uses == null) {
            IdentityHashMap<JsonNode, Set<Use>> found = new IdentityHashMap<>();
            References references = new References(document);
            document.each(
                    Kind.EXAMPLE,
                    user -> user.owner()
                            .filter(owner -> !owner.is(Kind.COMPONENTS))
                            .ifPresent(owner -> found.computeIfAbsent(
                                            references.follow(user).value(), unused -> EnumSet.noneOf(Use.class))
                                    .add(useIn(owner))));
            uses = found;
        }
        return Set.of(use).equals(uses.get(example));
    }

    /** The examples of a parameter or a header move into its media type, and a form in the query becomes a parameter. */
    private static Use useIn(Site owner) {
        Site content = owner.is(Kind.MEDIA_TYPE)
                ? owner
                : owner.owned(Kind.MEDIA_TYPE).stream().findFirst().orElse(null);
        if (content == null
                || (MediaTypes.isForm(content.name())
                        && content.owner().filter(ParametersTo31::isQueryString).isPresent())) {
            return Use.PARAMETER;
        }
        return MediaTypes.isAnyJson(content.name()) || MediaTypes.isRangeWithJson(content.name())
                ? Use.JSON
                : Use.OTHER_MEDIA_TYPE;
    }
}
