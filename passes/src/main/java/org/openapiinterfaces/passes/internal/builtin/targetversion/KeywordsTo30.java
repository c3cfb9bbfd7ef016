package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Rewrites the keywords that 3.0 can express exactly, but in another way.
 *
 * <pre>
 * {const: a, exclusiveMinimum: 0}   becomes   {enum: [a], minimum: 0, exclusiveMinimum: true}
 * </pre>
 */
final class KeywordsTo30 {
    private static final Set<String> COUNTS =
            Keywords.where(each -> each.holds() == Keyword.Holds.COUNT && each.since() == OpenApiVersion.V3_0);
    private static final Pattern TEXT = Pattern.compile(
            "text/.*|.*[/+.-](json|jsonl|ndjson|json-seq|xml|yaml|jwt|javascript|graphql|sql|toml|urlencoded)\\s*(;.*)?");

    private KeywordsTo30() {}

    static void apply(ObjectNode schema) {
        SchemaEdits.correctSpelling(schema);
        SchemaEdits.constToEnum(schema);
        emptyLists(schema);
        examplesToExample(schema);
        exclusiveBound(schema, "exclusiveMinimum", "minimum", 1);
        exclusiveBound(schema, "exclusiveMaximum", "maximum", -1);
        base64ToFormat(schema);
        mediaTypeToFormat(schema);
        wholeCounts(schema);
    }

    /** Raw bytes, such as an uploaded file. A media type that says more than that is also kept, as an extension. */
    private static void mediaTypeToFormat(ObjectNode schema) {
        String mediaType = schema.path("contentMediaType").asText().toLowerCase(Locale.ROOT);
        boolean isBytes = schema.has("type")
                ? Schemas.types(schema).contains("string")
                : Nodes.keys(schema).stream()
                        .allMatch(key -> Keywords.isAnnotation(key)
                                || key.equals("contentMediaType")
                                || key.equals("maxLength")
                                || WorkingKeys.ALL.contains(key));
        if (!mediaType.isEmpty()
                && !TEXT.matcher(mediaType).matches()
                && isBytes
                && !schema.has("contentEncoding")
                && schema.path("format").asText("binary").equals("binary")) {
            JsonNode written = schema.get("contentMediaType");
            schema.putIfAbsent("type", Nodes.text("string", written));
            schema.set("format", Nodes.text("binary", written));
            if (mediaType.equals("application/octet-stream")) {
                schema.remove("contentMediaType");
            }
        }
    }

    /** To 3.1, {@code 2.0} is an integer. To 3.0 it is not. */
    private static void wholeCounts(ObjectNode schema) {
        for (String keyword : COUNTS) {
            if (schema.get(keyword) instanceof NumericNode count
                    && !count.isIntegralNumber()
                    && Math.abs(count.doubleValue()) < 1e100
                    && count.decimalValue().stripTrailingZeros().scale() <= 0) {
                schema.put(keyword, count.bigIntegerValue());
            }
        }
    }

    private static void emptyLists(ObjectNode schema) {
        if (schema.get("required") instanceof ArrayNode names && names.isEmpty()) {
            schema.remove("required");
        }
        if (schema.get("enum") instanceof ArrayNode values && values.isEmpty()) {
            schema.remove("enum");
            rejectEverything(schema);
        }
    }

    static void rejectEverything(ObjectNode schema) {
        if (schema.has("not")) {
            SchemaEdits.addToAllOf(schema, Nodes.object(schema).set("not", Nodes.object(schema)));
        } else {
            schema.set("not", Nodes.object(schema));
        }
    }

    /** The whole list stays as an extension when one example cannot stand for it. */
    private static void examplesToExample(ObjectNode schema) {
        if (!(schema.get("examples") instanceof ArrayNode examples)) {
            return;
        }
        if (examples.isEmpty()) {
            schema.remove("examples");
        } else if (examples.size() == 1 && !schema.has("example")) {
            Nodes.replaceKey(schema, "examples", "example", examples.get(0));
        } else {
            schema.putIfAbsent("example", examples.get(0).deepCopy());
            ConversionLosses.moveToExtension(schema, "examples");
        }
    }

    /** {@code tighter} is the sign of a comparison whose first bound allows less. */
    private static void exclusiveBound(ObjectNode schema, String exclusive, String inclusive, int tighter) {
        if (!(schema.get(exclusive) instanceof NumericNode bound)) {
            return;
        }
        if (schema.get(inclusive) instanceof NumericNode other && Schemas.compare(other, bound) == tighter) {
            schema.remove(exclusive);
        } else {
            Nodes.replaceKey(schema, exclusive, inclusive, bound);
            schema.put(exclusive, true);
        }
    }

    private static void base64ToFormat(ObjectNode schema) {
        if (schema.path("contentEncoding").asText().equals("base64")
                && schema.path("format").asText("byte").equals("byte")) {
            Nodes.replaceKey(schema, "contentEncoding", "format", Nodes.text("byte", schema.get("contentEncoding")));
        }
    }

    /** In 3.0, the keys beside {@code $ref} are ignored. */
    static void wrapReference(ObjectNode schema) {
        if (schema.has("$ref")
                && Nodes.keys(schema).stream().anyMatch(key -> !key.equals("$ref") && !WorkingKeys.ALL.contains(key))) {
            ObjectNode bare = Nodes.object(schema).set("$ref", schema.get("$ref"));
            if (schema.has("allOf")) {
                schema.remove("$ref");
                SchemaEdits.addToAllOf(schema, bare);
            } else {
                Nodes.replaceKey(schema, "$ref", "allOf", Nodes.array(schema).add(bare));
            }
        }
    }
}
