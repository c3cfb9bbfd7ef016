package org.openapiinterfaces.internal.read;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds SnakeYAML's scanner straight from the text. Its own reader copies its buffer for every kilobyte of a long
 * scalar, counts code points where we need offsets, and follows YAML 1.1 in taking U+0085, U+2028 and U+2029 for
 * line ends.
 */
final class YamlCharacters extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final String text;
    private int index;
    private int line;
    private int lineStart;

    YamlCharacters(String text) {
        super("");
        this.text = text;
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int ahead) {
        if (index + ahead >= text.length()) {
            return 0;
        }
        char c = text.charAt(index + ahead);
        // The scanner only classifies what it peeks at; it takes the content from prefix().
        return c == '\u0085' || c == '\u2028' || c == '\u2029' ? '\uFFFD' : c;
    }

    @Override
    public String prefix(int length) {
        return text.substring(index, Math.min(text.length(), index + length));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        index += prefix.length();
        return prefix;
    }

    @Override
    public void forward() {
        if (index < text.length() && text.charAt(index++) == '\n') {
            line++;
            lineStart = index;
        }
    }

    @Override
    public void forward(int length) {
        for (int i = 0; i < length; i++) {
            forward();
        }
    }

    @Override
    public Mark getMark() {
        return new Mark("", index, line, getColumn(), NO_SNIPPET, 0);
    }

    @Override
    public int getColumn() {
        return index - lineStart;
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public int getLine() {
        return line;
    }
}
