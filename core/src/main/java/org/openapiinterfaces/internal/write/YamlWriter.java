package org.openapiinterfaces.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.Map;
import org.openapiinterfaces.internal.tree.LocatedObject;

/** Writes block-style YAML without anchors or folded lines, so that a change to the input is a small diff. */
final class YamlWriter {
    /** YAML finds a key's colon only within 1,024 characters. */
    private static final int LONGEST_SIMPLE_KEY = 1000;

    private static final int MOST_REMEMBERED = 4096;
    private static final byte[] SPACES = " ".repeat(64).getBytes(UTF_8);

    /** The variants of an interface repeat its texts, and working out a spelling costs more than looking it up. */
    private final Map<String, byte[]> recentSpellings = new HashMap<>();

    private final WrittenBytes out = new WrittenBytes();

    private YamlWriter() {}

    static WrittenBytes write(String comment, JsonNode tree) {
        YamlWriter writer = new YamlWriter();
        writer.put(comment);
        writer.value(tree, 0);
        return writer.out;
    }

    /** Writes from the current column; further lines start at {@code indent}. */
    private void value(JsonNode node, int indent) {
        if (node instanceof LocatedObject object && object.isFlat() && object.size() > 0) {
            for (int i = 0; i < object.size(); i++) {
                startLine(indent);
                entry(object.keyAt(i), object.valueAt(i), indent);
            }
        } else if (node instanceof ObjectNode object && !object.isEmpty()) {
            object.forEachEntry((key, value) -> {
                startLine(indent);
                entry(key, value, indent);
            });
        } else if (node instanceof ArrayNode list && !list.isEmpty()) {
            for (int i = 0; i < list.size(); i++) {
                startLine(indent);
                put('-');
                put(' ');
                value(list.get(i), indent + 2);
            }
        } else {
            scalar(node, indent);
        }
    }

    private void entry(String key, JsonNode value, int indent) {
        byte[] spelt = spelling(key);
        if (spelt.length > LONGEST_SIMPLE_KEY) {
            put("? ");
            put(spelt);
            put('\n');
            spaces(indent);
        } else {
            put(spelt);
        }
        put(':');
        if (value instanceof TextNode || value.isEmpty()) {
            put(' ');
        } else {
            put('\n');
        }
        value(value, indent + 2);
    }

    private void scalar(JsonNode node, int indent) {
        switch (node.getNodeType()) {
            case OBJECT -> put("{}");
            case ARRAY -> put("[]");
            case NULL, MISSING -> put("null");
            case BOOLEAN -> put(node.asText());
            case NUMBER -> put(YamlScalars.number((NumericNode) node));
            default -> text(node.asText(), indent);
        }
        put('\n');
    }

    private void text(String text, int indent) {
        byte[] recent = recentSpellings.get(text);
        if (recent != null && recent[0] != '"') {
            put(recent);
        } else if (YamlScalars.canBeLiteral(text)) {
            literal(text, indent);
        } else {
            put(spelling(text));
        }
    }

    private byte[] spelling(String text) {
        byte[] spelt = recentSpellings.get(text);
        if (spelt == null) {
            if (recentSpellings.size() == MOST_REMEMBERED) {
                recentSpellings.clear();
            }
            spelt = (YamlScalars.canBePlain(text) ? text : YamlScalars.quoted(text)).getBytes(UTF_8);
            recentSpellings.put(text, spelt);
        }
        return spelt;
    }

    private void literal(String text, int indent) {
        put(text.charAt(0) <= ' ' ? "|2" : "|");
        put(text.endsWith("\n\n") ? "+" : text.endsWith("\n") ? "" : "-");
        for (int start = 0; start < text.length(); ) {
            int lineEnd = text.indexOf('\n', start);
            int end = lineEnd < 0 ? text.length() : lineEnd;
            put('\n');
            spaces(end > start ? indent : 0);
            put(text.substring(start, end));
            start = end + 1;
        }
    }

    /** Indents, unless the line has begun: the first entry of a list's item is beside its dash. */
    private void startLine(int indent) {
        if (out.endsWithNewLine()) {
            spaces(indent);
        }
    }

    private void spaces(int count) {
        for (int left = count; left > 0; left -= SPACES.length) {
            out.write(SPACES, 0, Math.min(left, SPACES.length));
        }
    }

    private void put(char ascii) {
        out.write(ascii);
    }

    private void put(String text) {
        put(text.getBytes(UTF_8));
    }

    private void put(byte[] bytes) {
        out.write(bytes, 0, bytes.length);
    }
}
