package org.openapiinterfaces.passes.internal.builtin.overlay;

import com.fasterxml.jackson.databind.JsonNode;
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
    static final Problem BAD_QUERY =
            Problem.error("bad-query", "correct the query; it must be JSONPath as RFC 9535 has it");

    static Optional<Target> parse(JsonNode written, Limits limits, Reporter reporter) {
        try {
            return Optional.of(new Target(Query.parse(written.textValue(), limits.depth()), written));
        } catch (QueryException e) {
            reporter.report(explain(written, e));
            return Optional.empty();
        }
    }

    static Diagnostic explain(JsonNode written, QueryException e) {
        String before = written.textValue().substring(0, e.offset());
        int characters = before.codePointCount(0, before.length());
        Diagnostic error = BAD_QUERY.at(
                inside(Nodes.position(written), before, characters),
                "at character " + (characters + 1) + " of the query: " + e.getMessage());
        return e.isTooDeep() ? error.withRemedy("simplify the query, or raise the limit with `--max-depth`") : error;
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
