package org.openapiinterfaces.lsp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the top-level keys of a YAML or JSON file in one pass over its bytes, in constant memory.
 *
 * <p>It is not a parser, because a parser would hold a long value in memory, would be too slow for a whole workspace, and would
 * give up on a file that is half typed. In a file that starts with a brace it counts brackets. In any other it compares the
 * indentation of each line with that of the first.
 */
final class KeyScanner {
    static final int MOST_KEYS = 200;
    private static final int LONGEST_TEXT = 200;

    /** A key, and the start of its value. An anchor or a tag may come before the value. */
    private static final Pattern ENTRY = Pattern.compile(
            "\\s*[\"']?([^\\s\"':#]+)[\"']?\\s*:\\s*(?:[&!]\\S*\\s+)*[\"']?([\\w.-]*).*", Pattern.DOTALL);

    private static final Pattern FILE_REFERENCE =
            Pattern.compile("[$](includeFiles|ref[\"']?\\s*:\\s*+[\"']?+(?!#)).*", Pattern.DOTALL);
    private static final int LONGEST_REFERENCE = 16;

    private enum Layout {
        UNKNOWN,
        BRACKETS,
        LINES,
        /** The first YAML document has ended, or the file holds a list. */
        DONE
    }

    private final Map<String, String> topKeys = new HashMap<>();
    private final StringBuilder entry = new StringBuilder();
    private final StringBuilder afterDollar = new StringBuilder();
    private Layout layout = Layout.UNKNOWN;
    private boolean namesAFile;
    private boolean isInComment;
    private boolean isInIndentation = true;
    private int column;
    private int topColumn = -1;
    private int depth;
    private char quote;
    private char previous = '\n';
    private char previousVisible;

    private KeyScanner() {}

    static KeyScanner scan(InputStream content) throws IOException {
        KeyScanner scanner = new KeyScanner();
        byte[] buffer = new byte[1 << 15];
        for (int size = content.read(buffer); size > 0 && scanner.layout != Layout.DONE; size = content.read(buffer)) {
            for (int i = 0; i < size; i++) {
                // Only ASCII matters. Skipping the rest also reads UTF-16, and skips a byte order mark.
                if (buffer[i] > 0) {
                    scanner.take((char) buffer[i]);
                }
            }
        }
        scanner.take('\n');
        scanner.endEntry();
        return scanner;
    }

    /** Each key, with the first word of its value. Of a file with very many keys, only the first and {@code openapi} are kept. */
    Map<String, String> topKeys() {
        return topKeys;
    }

    /** Whether the file has {@code $includeFiles}, or a {@code $ref} that does not start with {@code #}. */
    boolean namesAFile() {
        return namesAFile;
    }

    private void take(char letter) {
        if (!namesAFile && (letter == '$' || afterDollar.length() > 0)) {
            lookForFile(letter);
        }
        if (layout == Layout.BRACKETS) {
            takeInBrackets(letter);
        } else if (layout != Layout.DONE) {
            takeInLines(letter);
        }
    }

    private void lookForFile(char letter) {
        if (afterDollar.length() == LONGEST_REFERENCE || letter == '\n' || letter == '$') {
            namesAFile = FILE_REFERENCE.matcher(afterDollar).matches();
            afterDollar.setLength(0);
        }
        if (letter == '$' || afterDollar.length() > 0) {
            afterDollar.append(letter);
        }
    }

    private void takeInLines(char letter) {
        if (letter == '\n' || letter == '\r') {
            if (layout == Layout.LINES && entry.indexOf("---") == 0) {
                layout = Layout.DONE;
            }
            endEntry();
            isInIndentation = true;
            isInComment = false;
            column = 0;
        } else if (!isInIndentation) {
            if (layout == Layout.UNKNOWN
                    && letter == '{'
                    && entry.toString().strip().equals("---")) {
                startBrackets();
            } else if (entry.length() > 0) {
                append(letter);
            }
        } else if (letter == ' ' || letter == '\t') {
            column++;
        } else {
            isInIndentation = false;
            startLine(letter);
        }
    }

    private void startLine(char letter) {
        if (layout == Layout.UNKNOWN && letter == '{') {
            startBrackets();
        } else if (layout == Layout.UNKNOWN && letter == '[') {
            layout = Layout.DONE;
        } else if (letter != '#' && letter != '%' && letter != '/') {
            if (layout == Layout.UNKNOWN && letter != '-') {
                layout = Layout.LINES;
                topColumn = column;
            }
            if (layout == Layout.UNKNOWN || column <= topColumn) {
                append(letter);
            }
        }
    }

    private void startBrackets() {
        entry.setLength(0);
        layout = Layout.BRACKETS;
        previousVisible = '{';
        depth = 1;
    }

    private void takeInBrackets(char letter) {
        char before = previous;
        // A backslash that is itself escaped does not escape the next letter.
        previous = letter == '\\' && before == '\\' ? ' ' : letter;
        if (letter == '\n') {
            // No JSON string goes past the end of its line, so an unclosed quote harms only that line.
            quote = 0;
            isInComment = false;
        }
        if (quote != 0) {
            quote = letter == quote && before != '\\' ? 0 : quote;
        } else if (isInComment || (letter == '#' && before <= ' ')) {
            isInComment = true;
            return;
        } else if ((letter == '"' || letter == '\'') && "{[,:".indexOf(previousVisible) >= 0) {
            quote = letter;
        } else if (letter == '{' || letter == '[') {
            depth++;
        } else if (letter == '}' || letter == ']') {
            depth--;
        }
        previousVisible = letter > ' ' ? letter : previousVisible;
        if (depth == 1
                && quote == 0
                && (letter == ',' || (letter == '\n' && entry.indexOf(":") >= 0 && previousVisible != ':'))) {
            previousVisible = ',';
            endEntry();
        } else if (depth == 1 && (letter > ' ' || entry.length() > 0)) {
            append(letter);
        }
    }

    private void append(char letter) {
        if (entry.length() < LONGEST_TEXT) {
            entry.append(letter);
        }
    }

    private void endEntry() {
        if (entry.length() == 0) {
            return;
        }
        if (layout == Layout.UNKNOWN && entry.indexOf("---") != 0) {
            layout = Layout.DONE;
        }
        Matcher found = ENTRY.matcher(entry);
        if ((topKeys.size() < MOST_KEYS || entry.indexOf("openapi") >= 0)
                && found.matches()
                && (topKeys.size() < MOST_KEYS || found.group(1).equals("openapi"))) {
            topKeys.putIfAbsent(found.group(1), found.group(2));
        }
        entry.setLength(0);
    }
}
