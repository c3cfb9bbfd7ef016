package org.openapiinterfaces.passes.internal.shared.jsonpath;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Runs the patterns of {@code match} and {@code search} on RE2/J, which never backtracks. */
final class Patterns {
    private static final int MOST_REMEMBERED = 64;

    private final Map<String, Optional<Pattern>> compiled = new HashMap<>();

    /** What is no I-Regexp matches nothing, as the RFC says. */
    boolean finds(String pattern, String text, Expression.Matches call) throws QueryException {
        Optional<Pattern> known = compiled.get(pattern);
        if (known == null) {
            if (compiled.size() == MOST_REMEMBERED) {
                compiled.clear();
            }
            known = compile(pattern, call.offset());
            compiled.put(pattern, known);
        }
        return known.isPresent()
                && (call.whole()
                        ? known.get().matcher(text).matches()
                        : known.get().matcher(text).find());
    }

    private static Optional<Pattern> compile(String pattern, int offset) throws QueryException {
        try {
            return new IRegexp(pattern, offset).toRe2().map(Pattern::compile);
        } catch (PatternSyntaxException e) {
            throw new QueryException("this pattern cannot be run: " + e.getDescription(), offset);
        }
    }
}
