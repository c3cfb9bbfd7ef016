package org.openapiinterfaces.passes.internal.shared.jsonpath;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A part of a filter. The parser lets each stand only where its type may. */
sealed interface Expression {
    /** True or false. */
    sealed interface Logical extends Expression {}

    /** A JSON value, or nothing. */
    sealed interface Value extends Expression {}

    /** A query whose place has not yet said whether its nodes, its one value or its existence is meant. */
    record Nodes(Query query) implements Expression {}

    record Or(List<Logical> terms) implements Logical {}

    record And(List<Logical> terms) implements Logical {}

    record Not(Logical term) implements Logical {}

    record Exists(Query query) implements Logical {}

    record Comparison(Value left, Operator operator, Value right) implements Logical {}

    /** {@code match} if the pattern must fit the whole text, and {@code search} if not. */
    record Matches(Value text, Value pattern, boolean whole, int offset) implements Logical {}

    record Literal(JsonNode value) implements Value {}

    /** The node that a query selects, if it selects just one. */
    record Only(Query query) implements Value {}

    record Length(Value of) implements Value {}

    record Count(Query query) implements Value {}

    /** In an order in which no symbol hides a longer one. */
    enum Operator {
        EQUAL("=="),
        UNEQUAL("!="),
        AT_MOST("<="),
        AT_LEAST(">="),
        LESS("<"),
        GREATER(">");

        final String symbol;

        Operator(String symbol) {
            this.symbol = symbol;
        }
    }
}
