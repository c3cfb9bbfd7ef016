package org.openapiinterfaces.internal.write;

import com.fasterxml.jackson.databind.node.NumericNode;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Spells scalars so that YAML 1.1 and YAML 1.2 readers both get them back. */
final class YamlScalars {
    private static final Set<String> WORDS =
            Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null", "~", "<<", "=");
    private static final int LONGEST_WORD = 5;
    private static final String INDICATORS = "-?:,[]{}#&*!|>'\"%@` ";
    private static final Pattern NUMBER_OR_DATE = Pattern.compile(
            "(?i)[-+]?(0[xob][0-9a-f_]*|[0-9_:,]*+\\.?[0-9_]*+(e[-+]?[0-9]+)?|\\.inf|\\.nan)|[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}([t ].*)?|\\.\\.\\..*");

    private YamlScalars() {}

    static boolean canBePlain(String text) {
        if (text.isEmpty() || INDICATORS.indexOf(text.charAt(0)) >= 0 || isBlank(text.charAt(0))) {
            return false;
        }
        char[] chars = text.toCharArray();
        int last = chars.length - 1;
        for (int i = 0; i <= last; i++) {
            char c = chars[i];
            boolean special = c == ':'
                    ? i == last || chars[i + 1] == ' '
                    : c == ' ' ? i == last || chars[i + 1] == '#' : (c < ' ' || c > '~') && !isPrintable(text, i);
            if (special) {
                return false;
            }
        }
        if (text.length() <= LONGEST_WORD && WORDS.contains(text.toLowerCase(Locale.ROOT))) {
            return false;
        }
        char first = text.charAt(0);
        boolean mayBeNumber = first == '+' || first == '.' || first == '_' || (first >= '0' && first <= '9');
        return !mayBeNumber || !NUMBER_OR_DATE.matcher(text).matches();
    }

    private static boolean isBlank(char c) {
        return c > 0x7F && (Character.isSpaceChar(c) || c == '\u200B');
    }

    static boolean canBeLiteral(String text) {
        if (text.indexOf('\n') < 0 || text.isBlank()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != '\n' && text.charAt(i) != '\t' && !isPrintable(text, i)) {
                return false;
            }
        }
        return true;
    }

    static String quoted(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    if (isPrintable(text, i)) {
                        out.append(c);
                    } else {
                        out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
                    }
                }
            }
        }
        return out.append('"').toString();
    }

    static String number(NumericNode number) {
        if (number.isNaN()) {
            double value = number.doubleValue();
            return Double.isNaN(value) ? ".nan" : value > 0 ? ".inf" : "-.inf";
        }
        String literal = number.asText();
        int e = Math.max(literal.indexOf('e'), literal.indexOf('E'));
        if (e < 0) {
            return literal;
        }
        // YAML 1.1 takes 1e3 for text: it needs a point and a signed exponent.
        String point = literal.indexOf('.') < 0 ? ".0" : "";
        String sign = Character.isDigit(literal.charAt(e + 1)) ? "+" : "";
        return literal.substring(0, e) + point + literal.charAt(e) + sign + literal.substring(e + 1);
    }

    private static boolean isPrintable(String text, int index) {
        char c = text.charAt(index);
        if (c < 0xA0) {
            return c >= ' ' && c < 0x7F;
        }
        if (Character.isHighSurrogate(c)) {
            return index + 1 < text.length() && Character.isLowSurrogate(text.charAt(index + 1));
        }
        if (Character.isLowSurrogate(c)) {
            return index > 0 && Character.isHighSurrogate(text.charAt(index - 1));
        }
        return c != '\u2028' && c != '\u2029' && c != '\uFEFF' && c < '\uFFFE';
    }
}
