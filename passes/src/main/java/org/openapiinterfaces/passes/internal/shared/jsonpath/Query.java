package org.openapiinterfaces.passes.internal.shared.jsonpath;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A parsed query. It starts from the root, or inside a filter perhaps from the current node. */
public record Query(boolean startsAtRoot, List<Segment> segments) {
    /** {@code descends} holds for {@code ..}, which applies the selectors at every depth. */
    record Segment(List<Selector> selectors, boolean descends) {}

    sealed interface Selector {}

    record Name(String name) implements Selector {}

    record Wildcard() implements Selector {}

    record Index(long index) implements Selector {}

    record Slice(@Nullable Long start, @Nullable Long end, long step) implements Selector {}

    record Filter(Expression.Logical test) implements Selector {}

    /** Throws if the text is no query, or has more than {@code maxDepth} levels of brackets. */
    public static Query parse(String text, int maxDepth) throws QueryException {
        return parse(text, maxDepth, offset -> {});
    }

    /** The same, where {@code onBadPattern} gets the offset of each literal pattern that is not an I-Regexp, and so matches nothing. */
    public static Query parse(String text, int maxDepth, IntConsumer onBadPattern) throws QueryException {
        return new QueryParser(new QueryText(text, maxDepth), onBadPattern).whole();
    }

    /** The selected nodes, each once, in the order of their first selection. Throws for a pattern that is too large. */
    public List<Match> select(JsonNode root) throws QueryException {
        return new Evaluator(root).select(this, root);
    }

    /** Whether it can select only one node, as an operand of a comparison must. */
    boolean isSingular() {
        return segments.stream()
                .allMatch(segment -> !segment.descends()
                        && segment.selectors().size() == 1
                        && (segment.selectors().get(0) instanceof Name
                                || segment.selectors().get(0) instanceof Index));
    }
}
