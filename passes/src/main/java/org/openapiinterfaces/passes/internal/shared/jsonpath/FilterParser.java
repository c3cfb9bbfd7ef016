package org.openapiinterfaces.passes.internal.shared.jsonpath;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.passes.internal.shared.jsonpath.Expression.Logical;
import org.openapiinterfaces.server.internal.pattern.IRegexp;

/** Parses a filter, and checks the type of each operand and argument. */
final class FilterParser {
    private final QueryText text;
    private final QueryParser queries;

    private final IntConsumer onBadPattern;

    FilterParser(QueryText text, QueryParser queries, IntConsumer onBadPattern) {
        this.onBadPattern = onBadPattern;
        this.text = text;
        this.queries = queries;
    }

    Logical logical() throws QueryException {
        List<Logical> alternatives = new ArrayList<>();
        do {
            List<Logical> terms = new ArrayList<>();
            do {
                terms.add(basic());
            } while (text.takeSpaced("&&"));
            alternatives.add(terms.size() == 1 ? terms.get(0) : new Expression.And(terms));
        } while (text.takeSpaced("||"));
        return alternatives.size() == 1 ? alternatives.get(0) : new Expression.Or(alternatives);
    }

    private Logical basic() throws QueryException {
        boolean isNegated = text.takeSpaced("!");
        int start = text.offset();
        Logical term;
        if (text.opens("(")) {
            term = logical();
            text.close(")");
        } else {
            Expression left = operand();
            Expression.Operator operator = isNegated ? null : operator();
            term = operator == null
                    ? asTest(left, start)
                    : new Expression.Comparison(asValue(left, start), operator, value());
        }
        return isNegated ? new Expression.Not(term) : term;
    }

    private Expression.@Nullable Operator operator() {
        return Stream.of(Expression.Operator.values())
                .filter(operator -> text.takeSpaced(operator.symbol))
                .findFirst()
                .orElse(null);
    }

    private Expression operand() throws QueryException {
        int start = text.offset();
        if (text.take("@")) {
            return new Expression.Nodes(queries.segments(false));
        }
        if (text.take("$")) {
            return new Expression.Nodes(queries.segments(true));
        }
        Optional<JsonNode> literal = text.isAtQuote() ? Optional.of(TextNode.valueOf(text.quoted())) : text.number();
        if (literal.isPresent()) {
            return new Expression.Literal(literal.get());
        }
        String word = text.word().orElseThrow(() -> text.expected("`@`, `$`, a value or a function"));
        if (text.opens("(")) {
            Expression call = call(word, start);
            text.close(")");
            return call;
        }
        return switch (word) {
            case "true", "false" -> new Expression.Literal(BooleanNode.valueOf(word.equals("true")));
            case "null" -> new Expression.Literal(NullNode.instance);
            default ->
                throw new QueryException(
                        "`" + word + "` is not a value; put text in quotes, and write a key as `@.key`", start);
        };
    }

    private Expression call(String function, int start) throws QueryException {
        return switch (function) {
            case "length" -> new Expression.Length(value());
            case "count" -> new Expression.Count(query());
            case "value" -> new Expression.Only(query());
            case "match", "search" -> {
                Expression.Value subject = value();
                if (!text.takeSpaced(",")) {
                    throw text.expected("`,` and a pattern");
                }
                int offset = text.offset();
                Expression.Value pattern = value();
                if (pattern instanceof Expression.Literal literal
                        && !(literal.value().isTextual()
                                && IRegexp.parse(literal.value().textValue()).isPresent())) {
                    onBadPattern.accept(offset);
                }
                yield new Expression.Matches(subject, pattern, function.equals("match"), start);
            }
            default ->
                throw new QueryException(
                        "the functions are `length`, `count`, `value`, `match` and `search`, not `" + function + "`",
                        start);
        };
    }

    private Query query() throws QueryException {
        int start = text.offset();
        if (operand() instanceof Expression.Nodes nodes) {
            return nodes.query();
        }
        throw new QueryException("this function takes a query", start);
    }

    private Expression.Value value() throws QueryException {
        int start = text.offset();
        return asValue(operand(), start);
    }

    private static Expression.Value asValue(Expression operand, int start) throws QueryException {
        if (operand instanceof Expression.Value value) {
            return value;
        }
        if (operand instanceof Expression.Nodes nodes && nodes.query().isSingular()) {
            return new Expression.Only(nodes.query());
        }
        throw new QueryException(
                operand instanceof Logical
                        ? "this is true or false already, and has no value to compare"
                        : "one value belongs here, but this query can select many",
                start);
    }

    private static Logical asTest(Expression operand, int start) throws QueryException {
        if (operand instanceof Logical logical) {
            return logical;
        }
        if (operand instanceof Expression.Nodes nodes) {
            return new Expression.Exists(nodes.query());
        }
        throw new QueryException("a value alone is not a test; compare it with `==` or another operator", start);
    }
}
