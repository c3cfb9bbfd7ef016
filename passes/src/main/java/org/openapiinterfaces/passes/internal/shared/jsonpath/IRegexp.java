package org.openapiinterfaces.passes.internal.shared.jsonpath;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a pattern against RFC 9485, and spells it for RE2, which would accept much more and read a dot differently. */
final class IRegexp {
    private static final int LARGEST_PROGRAM = 20_000;
    private static final int MOST_REPEATS = 1000;
    private static final Pattern QUANTIFIER = Pattern.compile("[*+?]|\\{([0-9]++)(?:,([0-9]++)?)?}");
    private static final Pattern CATEGORY =
            Pattern.compile("\\\\[pP]\\{(L[lmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|Z[lps]?|S[ckmo]?|C[cfno]?)}");
    private static final String ASSIGNED = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Z}\\p{C}";

    private final String pattern;
    private final int offsetInQuery;
    private final StringBuilder out = new StringBuilder();
    private int at;
    private boolean isValid = true;

    IRegexp(String pattern, int offsetInQuery) {
        this.pattern = pattern;
        this.offsetInQuery = offsetInQuery;
    }

    static boolean isValid(String pattern) {
        try {
            return new IRegexp(pattern, 0).toRe2().isPresent();
        } catch (QueryException tooLarge) {
            // That is reported if the pattern is ever run.
            return true;
        }
    }

    /** Empty if the pattern is no I-Regexp. Throws if it is one whose repeats would take too much memory. */
    Optional<String> toRe2() throws QueryException {
        double size = pattern.length() > LARGEST_PROGRAM ? pattern.length() : branches();
        if (isValid && size > LARGEST_PROGRAM) {
            throw new QueryException(
                    "with its repeats written out, this pattern is longer than " + LARGEST_PROGRAM + " characters",
                    offsetInQuery);
        }
        return isValid && at == pattern.length() ? Optional.of(out.toString()) : Optional.empty();
    }

    /** Each of these gives the size of what it read. */
    private double branches() {
        double size = 1;
        while (isValid && at < pattern.length() && !sees(")")) {
            if (takes("|")) {
                out.append('|');
            } else {
                int start = out.length();
                size += atom() * quantifier(start);
            }
        }
        return size;
    }

    private double atom() {
        if (takes("(")) {
            out.append("(?:");
            double size = branches();
            isValid &= takes(")");
            out.append(')');
            return size;
        }
        if (takes(".")) {
            out.append("[^\\n\\r]");
        } else if (takes("[")) {
            characterClass();
        } else if (takes("\\p{Cn}")) {
            out.append("[^" + ASSIGNED + "]");
        } else if (takes("\\P{Cn}")) {
            out.append("[" + ASSIGNED + "]");
        } else if (takes("^") || takes("$")) {
            // The RFC's own mapping to other dialects leaves these as anchors, and so do other implementations.
            out.append("(?:").append(pattern.charAt(at - 1)).append(')');
        } else if (!category()) {
            character("*+?]{}");
        }
        return 1;
    }

    private double quantifier(int atomStart) {
        Matcher found = QUANTIFIER.matcher(pattern).region(at, pattern.length());
        if (!found.lookingAt()) {
            return 1;
        }
        at = found.end();
        if (found.group(1) == null) {
            out.append(found.group());
            return 1;
        }
        double least = Double.parseDouble(found.group(1));
        double most = found.group(2) == null ? least : Double.parseDouble(found.group(2));
        isValid &= least <= most;
        if (isValid && most <= LARGEST_PROGRAM) {
            repeat(atomStart, (int) least, (int) most, found.group().endsWith(",}"));
        }
        return Math.max(1, most);
    }

    /** RE2 counts only so far, so a longer repeat is written as several. */
    private void repeat(int atomStart, int least, int most, boolean isEndless) {
        String atom = out.substring(atomStart);
        int done = 0;
        for (; most - done > MOST_REPEATS && out.length() < LARGEST_PROGRAM * 50; done += MOST_REPEATS) {
            out.append('{')
                    .append(Math.max(0, Math.min(MOST_REPEATS, least - done)))
                    .append(',')
                    .append(MOST_REPEATS)
                    .append('}')
                    .append(atom);
        }
        out.append('{')
                .append(Math.max(0, least - done))
                .append(',')
                .append(isEndless ? "" : String.valueOf(most - done))
                .append('}');
    }

    private void characterClass() {
        out.append(takes("^") ? "[^" : "[");
        int start = at;
        do {
            if (takes("-")) {
                isValid &= at - 1 == start || sees("]");
                out.append("\\-");
            } else if (!category()) {
                int low = character("[]-");
                if (!sees("-]") && takes("-")) {
                    out.append('-');
                    isValid &= character("[]-") >= low;
                }
            }
        } while (isValid && !takes("]"));
        out.append(']');
    }

    private boolean category() {
        Matcher found = CATEGORY.matcher(pattern).region(at, pattern.length());
        boolean isOne = found.lookingAt();
        if (isOne) {
            out.append(found.group());
            at = found.end();
        }
        return isOne;
    }

    /** One character, plain or escaped. It is written by its number, so that it means nothing to RE2. */
    private int character(String reserved) {
        boolean isEscaped = takes("\\");
        int c = at < pattern.length() ? pattern.codePointAt(at) : -1;
        isValid &= c >= 0
                && Character.getType(c) != Character.SURROGATE
                && (isEscaped ? "()*+-.?[\\]^{|}nrt".indexOf(c) >= 0 : reserved.indexOf(c) < 0);
        at += c < 0 ? 0 : Character.charCount(c);
        int meant = isEscaped && c >= 0 && "nrt".indexOf(c) >= 0 ? "\n\r\t".charAt("nrt".indexOf(c)) : c;
        out.append("\\x{").append(Integer.toHexString(meant)).append('}');
        return meant;
    }

    private boolean sees(String symbol) {
        return pattern.startsWith(symbol, at);
    }

    private boolean takes(String symbol) {
        boolean sees = sees(symbol);
        at += sees ? symbol.length() : 0;
        return sees;
    }
}
