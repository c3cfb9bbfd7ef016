package org.openapiinterfaces.passes.internal.builtin.overlay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.passes.internal.shared.jsonpath.Query;
import org.openapiinterfaces.passes.internal.shared.jsonpath.QueryException;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** A query, and the text that it was written as. */
record Target(Query query, JsonNode written) {

    /** The {@code target} or {@code copy} of an overlay is not a valid JSONPath query. */
    static final Problem BAD_QUERY = Problem.error("bad-query", "correct the query, following RFC 9535");

    /** A pattern in a JSONPath query uses syntax that JSONPath does not have, so it matches nothing. */
    static final Problem BAD_PATTERN = Problem.advice(
            "pattern-not-i-regexp",
            "follow RFC 9485: write `[0-9]` for `\\d`, and use no flags, lookarounds or lazy repeats");

    /** What older JSONPath tools accept, and what to write instead. */
    private static final List<Map.Entry<String, String>> OLDER_SYNTAX = List.of(
            Map.entry("===", "write `==` for `===`"),
            Map.entry("!==", "write `!=` for `!==`"),
            Map.entry("=~", "write `search(@.name, 'pattern')` for `=~`, or `match` to test the whole text"),
            Map.entry(
                    ".includes(",
                    "for a list, write `@.tags[?@ == 'value']`; for a text, write `search(@.name, 'value')`"),
            Map.entry("@property", "a filter cannot see a key, so select by name, as in `$.paths.*['get','put']`"),
            Map.entry(
                    "~",
                    "a query cannot select a key, so remove the `~` and select the value, as in `$.paths['/pets']`"));

    static Optional<Target> parse(JsonNode written, Limits limits, Reporter reporter) {
        try {
            return Optional.of(new Target(
                    Query.parse(
                            written.textValue(),
                            limits.depth(),
                            offset -> reporter.report(BAD_PATTERN.at(
                                    positionOf(offset, written),
                                    "this pattern is not an I-Regexp, so it matches nothing"))),
                    written));
        } catch (QueryException e) {
            reporter.report(explain(written, e));
            return Optional.empty();
        }
    }

    static Diagnostic explain(JsonNode written, QueryException e) {
        int characters = written.textValue().codePointCount(0, e.offset());
        Diagnostic error = BAD_QUERY.at(
                positionOf(e.offset(), written),
                "at character " + (characters + 1) + " of the query: " + e.getMessage());
        if (e.isTooDeep()) {
            return error.withRemedy("simplify the query, or raise the limit with `--max-depth`");
        }
        String outsideQuotes = written.textValue().replaceAll("'[^']*+'|\"[^\"]*+\"", "''");
        return OLDER_SYNTAX.stream()
                .filter(older -> outsideQuotes.contains(older.getKey()))
                .findFirst()
                .map(older -> error.withRemedy(older.getValue()))
                .orElse(error);
    }

    private static Position positionOf(int offset, JsonNode written) {
        return inside(
                Nodes.position(written),
                written.textValue().substring(0, offset),
                written.textValue().codePointCount(0, offset));
    }

    /** Where the source does not spell the start of the query as it is, as with escapes, this is its first character. */
    private static Position inside(Position start, String before, int characters) {
        int quote = start.excerpt().startsWith("\"", start.caret())
                        || start.excerpt().startsWith("'", start.caret())
                ? 1
                : 0;
        return start.excerpt().startsWith(before, start.caret() + quote)
                ? new Position(
                        start.file(),
                        start.line(),
                        start.column() + quote + characters,
                        start.excerpt(),
                        start.caret() + quote + before.length())
                : start;
    }
}
