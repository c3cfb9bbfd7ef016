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
        if (!text.take("$")) {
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
            boolean descends = text.take("..");
            if (text.opens("[")) {
                segments.add(new Query.Segment(selectors(), descends));
            } else if (descends || text.take(".")) {
                segments.add(new Query.Segment(
                        List.of(text.take("*") ? new Query.Wildcard() : new Query.Name(text.bareName())), descends));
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
        } while (text.takeSpaced(","));
        text.close("]");
        return selectors;
    }

    private Query.Selector selector() throws QueryException {
        if (text.isAtQuote()) {
            return new Query.Name(text.quoted());
        }
        if (text.take("*")) {
            return new Query.Wildcard();
        }
        if (text.takeSpaced("?")) {
            return new Query.Filter(filters.logical());
        }
        Long start = text.integer();
        if (text.takeSpaced(":")) {
            Long end = text.integer();
            Long step = text.takeSpaced(":") ? text.integer() : null;
            return new Query.Slice(start, end, step == null ? 1 : step);
        }
        if (start == null) {
            throw text.expected("a name in quotes, an index, a slice, `*` or a `?` filter");
        }
        return new Query.Index(start);
    }
}
