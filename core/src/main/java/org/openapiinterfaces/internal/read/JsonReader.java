package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.report.Refusal;
import org.openapiinterfaces.internal.tree.LocatedArray;
import org.openapiinterfaces.internal.tree.LocatedBoolean;
import org.openapiinterfaces.internal.tree.LocatedNull;
import org.openapiinterfaces.internal.tree.LocatedObject;
import org.openapiinterfaces.internal.tree.LocatedText;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;

/** Builds a located tree from Jackson's JSON tokens. */
final class JsonReader {
    static final Problem TRAILING_COMMA = Problem.error("trailing-comma", "remove the comma");

    // Our own limits apply in place of Jackson's.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Source source;
    private final JsonParser parser;
    private final Limits limits;
    private final Reporter reporter;

    private JsonReader(Source source, JsonParser parser, Limits limits, Reporter reporter) {
        this.source = source;
        this.parser = parser;
        this.limits = limits;
        this.reporter = reporter;
    }

    static JsonNode read(Source source, Limits limits, Reporter reporter) {
        try (JsonParser parser = FACTORY.createParser(source.text().toCharArray())) {
            return new JsonReader(source, parser, limits, reporter).document();
        } catch (JsonProcessingException e) {
            throw new Refusal(explain(source, e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonNode document() throws IOException {
        parser.nextToken();
        JsonNode root = value(offset(), 1);
        if (parser.nextToken() != null) {
            throw new Refusal(
                    TreeParser.SECOND_DOCUMENT.at(source.position(offset()), "a second document starts here"));
        }
        return root;
    }

    private JsonNode value(int keyOffset, int depth) throws IOException {
        Origin origin = new Origin(source, offset(), keyOffset);
        if (parser.currentToken().isStructStart() && depth > limits.depth()) {
            throw TreeParser.tooDeep(origin.valuePosition(), limits);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(origin, depth);
            case START_ARRAY -> array(origin, depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Scalars.number(parser.getText(), origin);
            case VALUE_TRUE, VALUE_FALSE -> new LocatedBoolean(parser.getBooleanValue(), origin);
            case VALUE_NULL -> new LocatedNull(origin);
            default -> new LocatedText(parser.getText(), origin);
        };
    }

    private JsonNode object(Origin origin, int depth) throws IOException {
        ObjectNode object = new LocatedObject(origin);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            int keyOffset = offset();
            parser.nextToken();
            JsonNode first = object.putIfAbsent(key, value(keyOffset, depth + 1));
            if (first != null) {
                reporter.report(TreeParser.duplicateKey(key, source.position(keyOffset), first));
            }
        }
        return object;
    }

    private JsonNode array(Origin origin, int depth) throws IOException {
        ArrayNode array = new LocatedArray(origin);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(value(offset(), depth + 1));
        }
        return array;
    }

    private int offset() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private static Diagnostic explain(Source source, JsonProcessingException e) {
        String text = source.text();
        int at = e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset();
        String message = e.getOriginalMessage();
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return TreeParser.SYNTAX
                    .at(
                            source.position(text.stripTrailing().length()),
                            "the JSON ends before all that it opened is closed")
                    .withRemedy("add the missing quote or bracket; the file may have been cut short");
        }
        int comma = text.lastIndexOf(',', at);
        boolean closes = text.startsWith("}", at) || text.startsWith("]", at);
        if (closes && comma >= 0 && TreeParser.skipSpace(text, comma + 1) == at) {
            return TRAILING_COMMA.at(source.position(comma), "JSON allows no trailing comma");
        }
        if (text.startsWith("//", at) || text.startsWith("/*", at)) {
            return TreeParser.SYNTAX
                    .at(source.position(at), "JSON has no comments")
                    .withRemedy("remove the comment");
        }
        // Jackson's advice about its own settings means nothing to an author.
        String plain = message.replaceFirst("(?s)(: enable `| \\(for \\w+ starting at).*", "");
        return TreeParser.SYNTAX.at(source.position(at), "this is not valid JSON: " + plain);
    }
}
