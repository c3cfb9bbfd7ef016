package org.openapiinterfaces.server.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes strict JSON. Numbers keep their digits, keys keep their order, and a request body has to stay within limits.
 *
 * <p>Every value that it reads, apart from null, is an object of its own. So {@code ==} says whether a value in a result is the stored one.
 */
public final class JsonText {
    public static final int LONGEST_BODY = 10_000_000;
    public static final int MOST_VALUES = 250_000;
    public static final int DEEPEST = 128;

    /** Arithmetic on a number such as {@code 1e999999999} would take minutes, so its length and its exponent are limited. */
    public static final int LONGEST_NUMBER = 1000;

    public static final int LARGEST_EXPONENT = 400;

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            // Jackson would otherwise remember the keys of earlier requests.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .build());

    /** A number that is written again exactly as it was read. */
    private static final class WrittenNumber extends DecimalNode {
        private final String digits;
        private @Nullable String plain;

        WrittenNumber(String digits) {
            super(new BigDecimal(digits));
            this.digits = digits;
        }

        @Override
        public boolean canConvertToExactIntegral() {
            return _value.scale() <= 0 || (_value.scale() <= 10 * LONGEST_NUMBER && plain().indexOf('.') < 0);
        }

        /** A long number can be compared many times, and each would take microseconds. */
        String plain() {
            if (plain == null) {
                plain = withoutTrailingZeros(_value);
            }
            return plain;
        }
    }

    /** Jackson would share one node for each truth value. */
    private static final class WrittenBoolean extends BooleanNode {
        WrittenBoolean(boolean value) {
            super(value);
        }
    }

    /** What a text is. This decides which limits it has. */
    private enum Source {
        BODY,
        STORED_VALUE,
        CONTRACT
    }

    private final JsonParser parser;
    private final Source source;
    private final boolean isBody;
    private int values;

    private JsonText(JsonParser parser, Source source) {
        this.parser = parser;
        this.source = source;
        this.isBody = source == Source.BODY;
    }

    /** Throws a {@link Rejection} if the body is not JSON, repeats a key or passes a limit. */
    public static JsonNode readBody(String body) {
        if (body.length() > LONGEST_BODY) {
            throw unreadable(Pointer.ROOT, "is longer than " + LONGEST_BODY + " characters");
        }
        try {
            return read(body, Source.BODY);
        } catch (IOException notJson) {
            throw unreadable(Pointer.ROOT, "is not JSON" + lineOf(notJson));
        }
    }

    /** For what the application itself gives. The exception does not quote the text, which may hold secrets. */
    public static JsonNode readTrusted(String text) {
        try {
            return read(text, Source.STORED_VALUE);
        } catch (IOException notJson) {
            throw new IllegalArgumentException("The stored value is not JSON" + lineOf(notJson));
        }
    }

    /** A key that appears twice is a mistake here, because the second could take a denial back. */
    public static JsonNode readContract(String text) {
        try {
            return read(text, Source.CONTRACT);
        } catch (IOException notJson) {
            throw new IllegalArgumentException("The contract is cut short, is not JSON, or repeats a key"
                    + lineOf(notJson) + ". Make it again with `--for-runtime`.");
        }
    }

    /** The one spelling of a number: {@code 100} for {@code 1e2}, and {@code 0.5} for {@code 0.50}. */
    public static String plain(JsonNode number) {
        return number instanceof WrittenNumber written
                ? written.plain()
                : number.isInt() ? number.asText() : withoutTrailingZeros(number.decimalValue());
    }

    /** BigDecimal's own method takes quadratic time. */
    private static String withoutTrailingZeros(BigDecimal number) {
        if (Math.abs((long) number.scale()) > 10 * LONGEST_NUMBER) {
            return number.stripTrailingZeros().toString();
        }
        String digits = number.signum() == 0 ? "0" : number.toPlainString();
        int end = digits.length();
        while (number.signum() != 0 && number.scale() > 0 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return digits.substring(0, digits.charAt(end - 1) == '.' ? end - 1 : end);
    }

    public static String write(JsonNode value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * A text can have half of a surrogate pair as an escape. As a character, that would turn into {@code ?} when the caller encodes the result.
     * Keys need no such care, since Jackson rejects that escape in them.
     */
    private static void writeText(String text, JsonGenerator out) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                StringBuilder escaped = new StringBuilder();
                JSON.writeValueAsString(text).codePoints().forEach(each -> appendEscaped(escaped, each));
                out.writeRawValue(escaped.toString());
                return;
            }
        }
        out.writeString(text);
    }

    private static void appendEscaped(StringBuilder text, int codePoint) {
        if (Character.getType(codePoint) == Character.SURROGATE) {
            text.append("\\u").append(Integer.toHexString(codePoint));
        } else {
            text.appendCodePoint(codePoint);
        }
    }

    private static void write(JsonNode value, JsonGenerator out) throws IOException {
        switch (value.getNodeType()) {
            case OBJECT -> {
                out.writeStartObject();
                for (Map.Entry<String, JsonNode> member : value.properties()) {
                    out.writeFieldName(member.getKey());
                    write(member.getValue(), out);
                }
                out.writeEndObject();
            }
            case ARRAY -> {
                out.writeStartArray();
                for (JsonNode item : value) {
                    write(item, out);
                }
                out.writeEndArray();
            }
            case STRING -> writeText(value.textValue(), out);
            default -> out.writeRawValue(value instanceof WrittenNumber number ? number.digits : value.asText());
        }
    }

    private static String lineOf(IOException error) {
        JsonLocation place = error instanceof JsonProcessingException located ? located.getLocation() : null;
        return place == null ? "" : " at line " + place.getLineNr() + ", column " + Math.max(1, place.getColumnNr());
    }

    private static JsonNode read(String text, Source source) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            JsonNode value = new JsonText(parser, source).value(parser.nextToken(), 1);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "a second value");
            }
            return value;
        }
    }

    private JsonNode value(@Nullable JsonToken token, int depth) throws IOException {
        if (token == null) {
            throw new JsonParseException(parser, "no value");
        }
        if (isBody && ++values > MOST_VALUES) {
            throw unreadable(Pointer.ROOT, "has more than " + MOST_VALUES + " values");
        }
        if (isBody && token.isStructStart() && depth > DEEPEST) {
            throw unreadable(Pointer.ROOT, "is nested more than " + DEEPEST + " levels deep");
        }
        return switch (token) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> new TextNode(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(token);
            case VALUE_NULL -> NullNode.instance;
            default -> new WrittenBoolean(parser.getBooleanValue());
        };
    }

    private JsonNode object(int depth) throws IOException {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (object.replace(key, value(parser.nextToken(), depth + 1)) != null && source != Source.STORED_VALUE) {
                if (isBody) {
                    throw unreadable(placeNow(), "appears twice");
                }
                throw new JsonParseException(parser, "a repeated key");
            }
        }
        return object;
    }

    private JsonNode array(int depth) throws IOException {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            array.add(value(token, depth + 1));
        }
        return array;
    }

    private JsonNode number(JsonToken token) throws IOException {
        String digits = parser.getText();
        if (token == JsonToken.VALUE_NUMBER_INT && digits.length() < 10 && !digits.equals("-0")) {
            return new IntNode(parser.getIntValue());
        }
        int exponent = Math.max(digits.indexOf('e'), digits.indexOf('E'));
        if (isBody
                && (digits.length() > LONGEST_NUMBER
                        || (exponent >= 0
                                && Math.abs(Double.parseDouble(digits.substring(exponent + 1))) > LARGEST_EXPONENT))) {
            throw unreadable(
                    placeNow(),
                    "has more than " + LONGEST_NUMBER + " digits, or an exponent beyond " + LARGEST_EXPONENT);
        }
        return new WrittenNumber(digits);
    }

    private Pointer placeNow() {
        return placeOf(parser.getParsingContext());
    }

    private static Pointer placeOf(JsonStreamContext level) {
        return level.inRoot()
                ? Pointer.ROOT
                : placeOf(level.getParent())
                        .child(level.inObject() ? level.getCurrentName() : Integer.toString(level.getCurrentIndex()));
    }

    private static Rejection unreadable(Pointer place, String detail) {
        return new Rejection(Rejection.Reason.UNREADABLE_BODY, place, detail);
    }
}
