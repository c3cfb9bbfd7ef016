package org.openapiinterfaces.internal.report;

/** Finds where the token that a diagnostic cites ends. A position has only its start. */
public final class Tokens {
    private Tokens() {}

    /** The index after the YAML or JSON token that starts at {@code start}, or the end of the line if it runs on. */
    public static int end(String line, int start) {
        if (start >= line.length()) {
            return line.length();
        }
        char first = line.charAt(start);
        if (first == '"' || first == '\'') {
            return endOfQuoted(line, start);
        }
        boolean inBrackets = isInBrackets(line, start);
        int end = start + 1;
        while ("[{".indexOf(first) < 0 && end < line.length() && !endsPlain(line, end, inBrackets)) {
            end++;
        }
        return start + Math.max(1, line.substring(start, end).stripTrailing().length());
    }

    private static int endOfQuoted(String line, int start) {
        char quote = line.charAt(start);
        int at = start + 1;
        while (at < line.length()) {
            boolean isEscape = quote == '"' ? line.charAt(at) == '\\' : line.startsWith("''", at);
            if (!isEscape && line.charAt(at) == quote) {
                return at + 1;
            }
            at += isEscape ? 2 : 1;
        }
        return line.length();
    }

    /** Brackets that open on an earlier line show only in how this one ends. */
    private static boolean isInBrackets(String line, int start) {
        String before = line.substring(0, start);
        return before.contains("{")
                || before.contains("[")
                || line.stripTrailing().endsWith(",");
    }

    private static boolean endsPlain(String line, int at, boolean inBrackets) {
        char c = line.charAt(at);
        return line.startsWith(" #", at)
                || (c == ':' && (at + 1 == line.length() || " \t".indexOf(line.charAt(at + 1)) >= 0))
                || (inBrackets && ",]}".indexOf(c) >= 0);
    }
}
