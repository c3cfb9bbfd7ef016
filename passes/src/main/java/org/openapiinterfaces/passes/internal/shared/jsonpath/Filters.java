package org.openapiinterfaces.passes.internal.shared.jsonpath;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.server.internal.pattern.IRegexp;

/** Evaluates filters. A missing node stands for the RFC's "nothing". */
final class Filters {
    private static final int MOST_PATTERNS = 64;

    private final Evaluator evaluator;
    private final Map<String, Optional<IRegexp>> patterns = new HashMap<>();

    /** Without this, filters inside filters would take exponential time. */
    private final IdentityHashMap<Query.Filter, IdentityHashMap<JsonNode, Boolean>> innerAnswers =
            new IdentityHashMap<>();

    /** A query from the root has the same count at every node. */
    private final IdentityHashMap<Query, JsonNode> countsFromRoot = new IdentityHashMap<>();

    private int depth;

    Filters(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    boolean passes(Query.Filter filter, JsonNode node) throws QueryException {
        IdentityHashMap<JsonNode, Boolean> answers =
                depth == 0 ? null : innerAnswers.computeIfAbsent(filter, unused -> new IdentityHashMap<>());
        Boolean known = answers == null ? null : answers.get(node);
        if (known != null) {
            return known;
        }
        depth++;
        boolean passes = holds(filter.test(), node);
        depth--;
        if (answers != null) {
            answers.put(node, passes);
        }
        return passes;
    }

    private boolean holds(Expression.Logical test, JsonNode current) throws QueryException {
        if (test instanceof Expression.Comparison comparison) {
            return compare(
                    value(comparison.left(), current), comparison.operator(), value(comparison.right(), current));
        } else if (test instanceof Expression.Or or) {
            return isAny(true, or.terms(), current);
        } else if (test instanceof Expression.And and) {
            return !isAny(false, and.terms(), current);
        } else if (test instanceof Expression.Not not) {
            return !holds(not.term(), current);
        } else if (test instanceof Expression.Exists exists) {
            return !evaluator.select(exists.query(), current).isEmpty();
        }
        Expression.Matches matches = (Expression.Matches) test;
        JsonNode text = value(matches.text(), current);
        JsonNode pattern = value(matches.pattern(), current);
        return text.isTextual() && pattern.isTextual() && finds(pattern.textValue(), text.textValue(), matches);
    }

    /** What is no I-Regexp matches nothing, as the RFC says. */
    private boolean finds(String pattern, String text, Expression.Matches call) throws QueryException {
        if (patterns.size() > MOST_PATTERNS) {
            patterns.clear();
        }
        try {
            return patterns.computeIfAbsent(pattern, IRegexp::parse)
                    .filter(parsed -> call.whole() ? parsed.matches(text) : parsed.isFoundIn(text))
                    .isPresent();
        } catch (IllegalArgumentException tooCostly) {
            throw new QueryException(String.valueOf(tooCostly.getMessage()), call.offset());
        }
    }

    private boolean isAny(boolean wanted, List<Expression.Logical> terms, JsonNode current) throws QueryException {
        for (Expression.Logical term : terms) {
            if (holds(term, current) == wanted) {
                return true;
            }
        }
        return false;
    }

    private JsonNode value(Expression.Value expression, JsonNode current) throws QueryException {
        if (expression instanceof Expression.Literal literal) {
            return literal.value();
        } else if (expression instanceof Expression.Only only) {
            List<Match> nodes = evaluator.select(only.query(), current);
            return nodes.size() == 1 && nodes.get(0).times() == 1 ? nodes.get(0).value() : MissingNode.getInstance();
        } else if (expression instanceof Expression.Count count) {
            JsonNode total = countsFromRoot.get(count.query());
            if (total == null) {
                total = DoubleNode.valueOf(evaluator.select(count.query(), current).stream()
                        .mapToDouble(Match::times)
                        .sum());
                if (count.query().startsAtRoot()) {
                    countsFromRoot.put(count.query(), total);
                }
            }
            return total;
        }
        JsonNode of = value(((Expression.Length) expression).of(), current);
        if (of.isTextual()) {
            return IntNode.valueOf(
                    of.textValue().codePointCount(0, of.textValue().length()));
        }
        return of.isContainerNode() ? IntNode.valueOf(of.size()) : MissingNode.getInstance();
    }

    private static boolean compare(JsonNode left, Expression.Operator operator, JsonNode right) {
        return switch (operator) {
            case EQUAL -> areEqual(left, right);
            case UNEQUAL -> !areEqual(left, right);
            case LESS -> isLess(left, right);
            case GREATER -> isLess(right, left);
            case AT_MOST -> isLess(left, right) || areEqual(left, right);
            case AT_LEAST -> isLess(right, left) || areEqual(left, right);
        };
    }

    private static boolean areEqual(JsonNode left, JsonNode right) {
        return left.equals((a, b) -> a.isNumber() && b.isNumber() ? order(a, b) : a.equals(b) ? 0 : 1, right);
    }

    private static boolean isLess(JsonNode a, JsonNode b) {
        if (a.isTextual() && b.isTextual()) {
            return Arrays.compare(
                            a.textValue().codePoints().toArray(),
                            b.textValue().codePoints().toArray())
                    < 0;
        }
        return a.isNumber() && b.isNumber() && order(a, b) < 0;
    }

    /** YAML has infinities, which no decimal holds. */
    private static int order(JsonNode a, JsonNode b) {
        return ((NumericNode) a).isNaN() || ((NumericNode) b).isNaN()
                ? Double.compare(a.doubleValue(), b.doubleValue())
                : a.decimalValue().compareTo(b.decimalValue());
    }
}
