package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * A request or response body that holds JSON.
 *
 * @param content its entry under {@code content}, as it is written
 * @param envelope the nearest {@code x-envelope}: a name, {@code false}, or a missing node
 */
public record JsonBody(Site operation, Site content, Site schema, JsonNode envelope) {
    static final String ENVELOPE = "x-envelope";

    /** The JSON bodies of a request body or a response. {@code around} are the objects that can state its envelope, nearest first. */
    static List<JsonBody> in(Site holder, Site operation, List<JsonNode> around, SchemaIndex index) {
        References references = index.references();
        return references.follow(holder).child("content").children().stream()
                .filter(content -> isJson(content, index))
                .map(content -> {
                    Site target = references.follow(content);
                    JsonNode envelope = Stream.concat(Stream.of(content.value(), target.value()), around.stream())
                            .map(object -> object.path(ENVELOPE))
                            .filter(JsonBody::isEnvelopeValue)
                            .findFirst()
                            .orElse(MissingNode.getInstance());
                    return new JsonBody(operation, content, target.child("schema"), envelope);
                })
                .toList();
    }

    private static boolean isEnvelopeValue(JsonNode value) {
        return value.isTextual() || Schemas.isFalse(value);
    }

    /** Whether an entry under {@code content} is JSON that can hold a resource, which a JSON Patch cannot. */
    public static boolean isJson(Site content, SchemaIndex index) {
        return MediaTypes.mayBePartialJson(content.name()) || isJsonByItsSchema(content, index);
    }

    /** Whether an entry under {@code content} is {@code application/json}, or a range that stands for it. */
    public static boolean isPlainJson(Site content, SchemaIndex index) {
        return MediaTypes.isPlainJson(content.name()) || isJsonByItsSchema(content, index);
    }

    /** A range such as <code>&#42;/&#42;</code> is JSON, unless it holds a file or a text, or an exact JSON type is beside it. */
    private static boolean isJsonByItsSchema(Site content, SchemaIndex index) {
        if (!MediaTypes.isRangeWithJson(content.name())
                || Nodes.keys(content.parent().orElseThrow().value()).stream().anyMatch(MediaTypes::mayBePartialJson)) {
            return false;
        }
        Site schema = index.references().follow(content).child("schema");
        return !Set.of("string", "null").containsAll(index.possibleTypes(schema))
                && index.parts(schema).stream().map(Site::value).noneMatch(JsonBody::isFile)
                && !schema.value().isEmpty();
    }

    private static boolean isFile(JsonNode schema) {
        return schema.has("contentMediaType")
                || schema.path("format").asText().equals("binary")
                || schema.path("type").asText().equals("file");
    }

    public String mediaType() {
        return content.name();
    }

    /** Whether its media type names JSON, and is no range. */
    boolean isExact() {
        return !MediaTypes.isRangeWithJson(mediaType());
    }

    /** Whether {@code x-envelope} says what it wraps, so that nothing may be guessed. */
    public boolean statesEnvelope() {
        return !envelope.isMissingNode();
    }

    /** The property that {@code x-envelope} names, if this body has it. */
    public Optional<String> statedKey(SchemaIndex index) {
        return Optional.ofNullable(envelope.textValue())
                .filter(key -> whole(index).possibleNames().contains(key));
    }

    public CombinedSchema whole(SchemaIndex index) {
        return new CombinedSchema(index, List.of(schema));
    }
}
