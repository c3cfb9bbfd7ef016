package org.openapiinterfaces.passes.internal.shared.jsonpath;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.server.internal.pattern.TextCursor;

/** Reads the tokens of a query, from left to right. */
final class QueryText extends TextCursor {
    private static final long LARGEST_INTEGER = (1L << 53) - 1;
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][-+]?[0-9]++)?");
    private static final Pattern WORD = Pattern.compile("[a-z][a-z0-9_]*+");
    private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]{4}");

    private final int maxDepth;
    private int depth;

    QueryText(String text, int maxDepth) {
        super(text);
        this.maxDepth = maxDepth;
    }

    int offset() {
        return at;
    }

    void backTo(int offset) {
        at = offset;
    }

    /** Takes a symbol with the space around it, or else nothing at all. */
    boolean takeSpaced(String symbol) {
        int start = at;
        skipSpace();
        boolean takes = take(symbol);
        if (takes) {
            skipSpace();
        } else {
            at = start;
        }
        return takes;
    }

    void skipSpace() {
        while (!isAtEnd() && " \t\n\r".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    boolean opens(String bracket) throws QueryException {
        if (!take(bracket)) {
            return false;
        }
        if (++depth > maxDepth) {
            throw new QueryException("the nesting is deeper than the limit of " + maxDepth + " levels", at - 1, true);
        }
        skipSpace();
        return true;
    }

    void close(String bracket) throws QueryException {
        skipSpace();
        if (!take(bracket)) {
            throw expected("`" + bracket + "`");
        }
        depth--;
    }

    QueryException expected(String what) {
        return new QueryException(
                what + " belongs here, not "
                        + (isAtEnd() ? "the end" : "`" + Character.toString(text.codePointAt(at)) + "`"),
                at);
    }

    Optional<String> word() {
        return take(WORD).map(MatchResult::group);
    }

    @Nullable
    Long integer() throws QueryException {
        int start = at;
        String digits = take(INTEGER).map(MatchResult::group).orElse(null);
        if (digits != null
                && (digits.matches("-0.*|0.+")
                        || digits.length() > 17
                        || Math.abs(Long.parseLong(digits)) > LARGEST_INTEGER)) {
            throw new QueryException("an index must have no leading zero, and must be less than 2^53", start);
        }
        return digits == null ? null : Long.valueOf(digits);
    }

    Optional<JsonNode> number() throws QueryException {
        int start = at;
        try {
            return take(NUMBER).map(MatchResult::group).map(BigDecimal::new).map(DecimalNode::valueOf);
        } catch (NumberFormatException e) {
            throw new QueryException("the exponent of this number is out of range", start);
        }
    }

    /** A name after a dot. */
    String bareName() throws QueryException {
        int start = at;
        while (!isAtEnd() && isInName(text.codePointAt(at), at == start)) {
            at += Character.charCount(text.codePointAt(at));
        }
        if (at == start) {
            throw new QueryException("a name or `*` belongs after the dot; write any other key as `['key']`", at);
        }
        if (isAt("-") || isAt("/") || isAt("$")) {
            throw new QueryException(
                    "a name after a dot cannot hold `" + text.charAt(at) + "`; write it as `['key']`", at);
        }
        return text.substring(start, at);
    }

    private static boolean isInName(int c, boolean isFirst) {
        return c < 0x80
                ? c == '_' || Character.isLetter(c) || (!isFirst && Character.isDigit(c))
                : Character.getType(c) != Character.SURROGATE;
    }

    boolean isAtQuote() {
        return isAt("'") || isAt("\"");
    }

    String quoted() throws QueryException {
        int start = at;
        char quote = text.charAt(at++);
        StringBuilder value = new StringBuilder();
        while (!take(String.valueOf(quote))) {
            if (isAtEnd()) {
                throw new QueryException("this quote is never closed", start);
            }
            int c = text.codePointAt(at);
            if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
                throw new QueryException("this character must be written as an escape", at);
            }
            at += Character.charCount(c);
            value.appendCodePoint(c == '\\' ? escape(quote) : c);
        }
        return value.toString();
    }

    private int escape(char quote) throws QueryException {
        int start = at - 1;
        int simple = isAtEnd() ? -1 : ("bfnrt/\\" + quote).indexOf(text.charAt(at));
        if (simple >= 0) {
            at++;
            return ("\b\f\n\r\t/\\" + quote).charAt(simple);
        }
        int first = take("u") ? codeUnit() : -1;
        if (first >= 0 && !Character.isSurrogate((char) first)) {
            return first;
        }
        int second = first >= 0 && take("\\u") ? codeUnit() : -1;
        if (second < 0 || !Character.isSurrogatePair((char) first, (char) second)) {
            throw new QueryException("this is not a valid escape", start);
        }
        return Character.toCodePoint((char) first, (char) second);
    }

    private int codeUnit() {
        return take(HEX)
                .map(MatchResult::group)
                .map(digits -> Integer.parseInt(digits, 16))
                .orElse(-1);
    }
}
