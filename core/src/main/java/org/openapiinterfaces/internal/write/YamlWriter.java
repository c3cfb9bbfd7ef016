package org.openapiinterfaces.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import java.io.ByteArrayOutputStream;
import java.util.Map;

/** Writes block-style YAML without anchors or folded lines, so that a change to the input is a small diff. */
final class YamlWriter {
    /** YAML finds a key's colon only within 1,024 characters. */
    private static final int LONGEST_SIMPLE_KEY = 1000;

    private static final int CHUNK = 1 << 16;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StringBuilder out = new StringBuilder();

    private YamlWriter() {}

    static byte[] write(String comment, JsonNode tree) {
        YamlWriter writer = new YamlWriter();
        writer.out.append(comment);
        writer.value(tree, 0);
        writer.flush();
        return writer.bytes.toByteArray();
    }

    /** Writes from the current column; further lines start at {@code indent}. */
    private void value(JsonNode node, int indent) {
        if (node.isObject() && !node.isEmpty()) {
            int lead = 0;
            for (Map.Entry<String, JsonNode> entry : node.properties()) {
                spaces(lead);
                entry(entry.getKey(), entry.getValue(), indent);
                lead = indent;
            }
        } else if (node.isArray() && !node.isEmpty()) {
            int lead = 0;
            for (JsonNode item : node) {
                spaces(lead);
                out.append("- ");
                value(item, indent + 2);
                lead = indent;
            }
        } else {
            scalar(node, indent);
        }
    }

    private void entry(String key, JsonNode value, int indent) {
        String spelt = YamlScalars.canBePlain(key) ? key : YamlScalars.quoted(key);
        if (spelt.length() > LONGEST_SIMPLE_KEY) {
            out.append("? ").append(spelt).append('\n');
            spaces(indent);
        } else {
            out.append(spelt);
        }
        if (value.isEmpty()) {
            out.append(": ");
        } else {
            out.append(":\n");
            spaces(indent + 2);
        }
        value(value, indent + 2);
    }

    private void scalar(JsonNode node, int indent) {
        switch (node.getNodeType()) {
            case OBJECT -> out.append("{}\n");
            case ARRAY -> out.append("[]\n");
            case NULL, MISSING -> out.append("null\n");
            case BOOLEAN -> out.append(node.booleanValue()).append('\n');
            case NUMBER -> out.append(YamlScalars.number((NumericNode) node)).append('\n');
            default -> text(node.asText(), indent);
        }
        if (out.length() > CHUNK) {
            flush();
        }
    }

    private void text(String text, int indent) {
        if (YamlScalars.canBePlain(text)) {
            out.append(text).append('\n');
        } else if (YamlScalars.canBeLiteral(text)) {
            literal(text, indent);
        } else {
            out.append(YamlScalars.quoted(text)).append('\n');
        }
    }

    private void literal(String text, int indent) {
        out.append(text.charAt(0) <= ' ' ? "|2" : "|");
        out.append(text.endsWith("\n\n") ? "+\n" : text.endsWith("\n") ? "\n" : "-\n");
        for (int start = 0; start < text.length(); ) {
            int lineEnd = text.indexOf('\n', start);
            int end = lineEnd < 0 ? text.length() : lineEnd;
            spaces(end > start ? indent : 0);
            out.append(text.substring(start, end)).append('\n');
            start = end + 1;
        }
    }

    private void spaces(int count) {
        for (int i = 0; i < count; i++) {
            out.append(' ');
        }
    }

    private void flush() {
        bytes.writeBytes(out.toString().getBytes(UTF_8));
        out.setLength(0);
    }
}
