package org.openapiinterfaces.server.internal.pattern;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression of RFC 9485, as JSONPath has them. Its syntax is nearly a part of ECMA-262's, so it is rewritten in that, and run
 * by the same code. It has no back references, so a search takes linear time and needs no limit on its steps.
 */
public final class IRegexp {
    private static final String CATEGORY =
            "\\\\[pP]\\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|Z[lps]?|S[ckmo]?|C[cfno]?)}";
    private static final String ESCAPE = "\\\\[()*+\\-.?\\[\\\\\\]^{|}nrt]";
    private static final String IN_CLASS = "(?:[^\\-\\[\\\\\\]\\p{Cs}]|" + ESCAPE + ")";
    private static final String CLASS_ITEM = "(?:" + CATEGORY + "|" + IN_CLASS + "(?:-" + IN_CLASS + ")?+)";

    /** A character class, an escape, or one character. No quantifier has a second one after it, which would make it lazy. */
    private static final Pattern TOKEN = Pattern.compile("\\[\\^?+(?:-|" + CLASS_ITEM + ")" + CLASS_ITEM + "*+-?]|"
            + CATEGORY + "|" + ESCAPE + "|[*+?}](?!\\?)|[^*+?}\\[\\\\\\p{Cs}]");

    private final Term term;
    private @Nullable Program anywhere;
    private @Nullable Program whole;

    private IRegexp(Term term) {
        this.term = term;
    }

    /** Empty if the pattern is not an I-Regexp. */
    public static Optional<IRegexp> parse(String pattern) {
        PatternText text = new PatternText(pattern, true, true);
        StringBuilder rewritten = new StringBuilder();
        try {
            while (!text.isAtEnd()) {
                rewritten.append(inEcma(text.take(TOKEN)
                        .orElseThrow(() -> text.invalid("it is not an I-Regexp"))
                        .group()));
            }
            return Optional.of(
                    new IRegexp(new PatternParser(new PatternText(rewritten.toString(), true, true), false).parse()));
        } catch (IllegalArgumentException invalid) {
            return Optional.empty();
        }
    }

    private static String inEcma(String token) {
        return switch (token) {
            case "." -> "[^\\n\\r]";
            case "(" -> "(?:";
            case "\\-" -> "-";
            // The RFC's own mapping to other dialects leaves these as anchors, and so do other implementations.
            case "^", "$" -> "(?:" + token + ")";
            default -> token;
        };
    }

    /** Whether a part of a text matches. Throws {@link IllegalArgumentException} if the pattern is too costly to compile. */
    public boolean isFoundIn(String text) {
        anywhere = anywhere == null ? Program.of(term) : anywhere;
        return new ParallelSearch(Subject.withoutLimit(text)).find(anywhere);
    }

    /** Like {@link #isFoundIn}, for the whole text. */
    public boolean matches(String text) {
        whole = whole == null
                ? Program.of(new Term.Sequence(List.of(Term.Anchor.START, term, Term.Anchor.END)))
                : whole;
        return new ParallelSearch(Subject.withoutLimit(text)).find(whole);
    }
}
