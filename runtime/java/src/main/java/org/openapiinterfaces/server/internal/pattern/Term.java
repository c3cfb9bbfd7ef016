package org.openapiinterfaces.server.internal.pattern;

import java.util.List;
import java.util.function.IntPredicate;

/** One part of a parsed pattern. */
sealed interface Term {
    /** One character of a set, such as {@code a}, {@code .} or {@code [0-9]}. */
    record Characters(IntPredicate set) implements Term {}

    record Sequence(List<Term> terms) implements Term {}

    /** {@code a|b}. */
    record Either(List<Term> options) implements Term {}

    /** A term with a quantifier. The groups from {@code firstGroup} to {@code lastGroup} are inside it. */
    record Repeat(Term term, int min, int max, boolean isGreedy, int firstGroup, int lastGroup) implements Term {
        static final int UNBOUNDED = Integer.MAX_VALUE;
    }

    /** A group that captures. */
    record Group(int number, Term term) implements Term {}

    record BackReference(int group, boolean ignoresCase) implements Term {}

    /** A lookahead or a lookbehind. */
    record Look(Term term, boolean isBehind, boolean isNegated) implements Term {}

    /** {@code ^}, {@code $}, {@code \b} and {@code \B}. */
    enum Anchor implements Term {
        START,
        END,
        WORD_BOUNDARY,
        NO_WORD_BOUNDARY
    }
}
