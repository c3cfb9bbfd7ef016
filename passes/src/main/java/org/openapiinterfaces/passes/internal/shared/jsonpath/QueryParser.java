package org.openapiinterfaces.passes.internal.shared.jsonpath;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Parses the segments and selectors of a query. */
final class QueryParser {
    private final QueryText text;
    private final FilterParser filters;

    QueryParser(QueryText text, IntConsumer onBadPattern) {
        this.text = text;
        this.filters = new FilterParser(text, this, onBadPattern);
    }

    Query whole() throws QueryException {
        if (!text.takes("$")) {
            throw text.expected("`$`");
        }
        Query query = segments(true);
        if (!text.isAtEnd()) {
            throw text.expected("`.`, `[` or the end");
        }
        return query;
    }

    /** What follows {@code $} or {@code @}. */
    Query segments(boolean startsAtRoot) throws QueryException {
        List<Query.Segment> segments = new ArrayList<>();
        while (true) {
            int end = text.offset();
            text.skipSpace();
            boolean descends = text.takes("..");
            if (text.opens("[")) {
                segments.add(new Query.Segment(selectors(), descends));
            } else if (descends || text.takes(".")) {
                segments.add(new Query.Segment(
                        List.of(text.takes("*") ? new Query.Wildcard() : new Query.Name(text.bareName())), descends));
            } else {
                text.backTo(end);
                return new Query(startsAtRoot, segments);
            }
        }
    }

    private List<Query.Selector> selectors() throws QueryException {
        List<Query.Selector> selectors = new ArrayList<>();
        do {
            selectors.add(selector());
        } while (text.takesSpaced(","));
        text.close("]");
        return selectors;
    }

    private Query.Selector selector() throws QueryException {
        if (text.seesQuote()) {
            return new Query.Name(text.quoted());
        }
        if (text.takes("*")) {
            return new Query.Wildcard();
        }
        if (text.takesSpaced("?")) {
            return new Query.Filter(filters.logical());
        }
        Long start = text.integer();
        if (text.takesSpaced(":")) {
            Long end = text.integer();
            Long step = text.takesSpaced(":") ? text.integer() : null;
            return new Query.Slice(start, end, step == null ? 1 : step);
        }
        if (start == null) {
            throw text.expected("a name in quotes, an index, a slice, `*` or a `?` filter");
        }
        return new Query.Index(start);
    }
}
