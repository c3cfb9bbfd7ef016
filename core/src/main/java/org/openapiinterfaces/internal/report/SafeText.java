package org.openapiinterfaces.internal.report;

import java.util.Locale;
import java.util.function.IntPredicate;

/** Keeps an author's text from acting on a terminal or a CI log. */
public final class SafeText {
    private SafeText() {}

    /** The text on one line, with each control character spelt out. */
    public static String line(String text) {
        // GitHub's older commands are recognised anywhere in a line.
        return escape(text, c -> c < ' ' || actsOnTerminal(c)).replace("##[", "##\\u005B");
    }

    /** JSON escapes the characters below the space itself. The others occur only inside its strings. */
    static String json(String json) {
        return escape(json, SafeText::actsOnTerminal).replace("##[", "##\\u005B");
    }

    private static boolean actsOnTerminal(int c) {
        boolean reordersOrBreaks = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return (c >= 0x7F && c <= 0x9F) || reordersOrBreaks;
    }

    private static String escape(String text, IntPredicate unsafe) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (unsafe.test(c)) {
                out.append(c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
