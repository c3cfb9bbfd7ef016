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

    private final String whole;
    // The scanner looks at each character several times, and an array is much the fastest way to serve it.
    private final char[] text;
    private Mark mark = new Mark("", 0, 0, 0, NO_SNIPPET, 0);
    private int index;
    private int line;
    private int lineStart;
    // The last run of blanks that was measured.
    private int blankStart;
    private int blankEnd;

    YamlCharacters(String whole, char[] text) {
        super("");
        this.whole = whole;
        this.text = text;
    }

    /** The scanner lacks two escapes of YAML 1.2. It is shown {@code \t} for an escaped tab, and {@code \x2F} for {@code \/}. */
    @Override
    public int peek() {
        if (index < text.length && text[index] == ' ') {
            return ' ';
        }
        int c = classify(index);
        if (c == '?') {
            // It marks a key only before a space. The scanner would take `[?x]` for one too.
            return " \t\n\0,[]{}".indexOf(classify(index + 1)) >= 0 || isEscaped() ? c : 'x';
        }
        return (c == '/' || c == '\t') && isEscaped() ? (c == '/' ? 'x' : 't') : c;
    }

    /** While the scanner is inside quotes, the last mark that it took is that of the opening one. */
    private boolean isEscaped() {
        int start = index;
        while (start > 0 && text[start - 1] == '\\') {
            start--;
        }
        return (index - start) % 2 == 1 && text[mark.getIndex()] == '"';
    }

    private boolean isAtEscapedSlash() {
        return index < text.length && text[index] == '/' && isEscaped();
    }

    /** The scanner skips the space between tokens through this method, and would reject a tab there. */
    @Override
    public int peek(int ahead) {
        int at = index + ahead;
        char c = at < text.length ? text[at] : 0;
        if (c == '\t') {
            return indents(at) ? c : ' ';
        }
        if (c == '?' || c == '.' || c == '/' || c == ':') {
            return c == '?' || (ahead > 0 && isInAnchor(c, at)) ? 'x' : c;
        }
        return c < 0x80 ? c : hideLineEnd(c);
    }

    /** YAML 1.2 allows {@code ?} in any text, as in a URL, and these in an anchor's name. */
    private boolean isInAnchor(char c, int at) {
        boolean isAnchor =
                index > 0 && mark.getIndex() == index - 1 && (text[index - 1] == '&' || text[index - 1] == '*');
        return isAnchor && (c != ':' || " \t\n\0,[]{}".indexOf(classify(at + 1)) < 0);
    }

    /** The scanner only classifies what it peeks at; it takes the content from {@link #prefix}. */
    private int classify(int at) {
        char c = at < text.length ? text[at] : 0;
        return c < 0x80 ? c : hideLineEnd(c);
    }

    private static int hideLineEnd(char c) {
        return c == '\u0085' || c == '\u2028' || c == '\u2029' ? '\uFFFD' : c;
    }

    /** Whether a tab stands before the content of its line, rather than after some or on a line with none. */
    private boolean indents(int tab) {
        if (tab < blankStart || tab >= blankEnd) {
            blankStart = tab;
            blankEnd = tab;
            while (blankStart > 0 && isBlank(classify(blankStart - 1))) {
                blankStart--;
            }
            while (isBlank(classify(blankEnd))) {
                blankEnd++;
            }
        }
        return (blankStart == 0 || classify(blankStart - 1) == '\n') && "\0\n#".indexOf(classify(blankEnd)) < 0;
    }

    private static boolean isBlank(int c) {
        return c == ' ' || c == '\t';
    }

    @Override
    public String prefix(int length) {
        return isAtEscapedSlash() ? "2F" : whole.substring(index, Math.min(text.length, index + length));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        index += prefix.length();
        return prefix;
    }

    @Override
    public void forward() {
        // The scanner takes each space of an indent by itself.
        if (index < text.length && text[index] == ' ') {
            index++;
        } else {
            forward(1);
        }
    }

    @Override
    public void forward(int length) {
        // The scanner steps over the `x`, and then over the two digits.
        int end = Math.min(text.length, index + (isAtEscapedSlash() ? length - 1 : length));
        for (int i = index; i < end; i++) {
            if (text[i] == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        index = end;
    }

    @Override
    public Mark getMark() {
        if (mark.getIndex() != index) {
            mark = new Mark("", index, line, getColumn(), NO_SNIPPET, 0);
        }
        return mark;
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
