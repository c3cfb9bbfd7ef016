package org.openapiinterfaces.server.internal.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses a pattern into {@link Term}s, by the grammar of ECMA-262. */
final class PatternParser {
    private static final int DEEPEST = 200;
    private static final String NAME = "<([\\p{L}\\p{Nl}_$][\\p{L}\\p{N}\\p{M}_$]*)>";
    private static final Pattern NAMED_GROUP = Pattern.compile("\\?" + NAME);
    private static final Pattern NAMED_REFERENCE = Pattern.compile("\\\\k" + NAME);
    private static final Pattern NUMBERED_REFERENCE = Pattern.compile("\\\\([1-9][0-9]*)");
    private static final Pattern QUANTIFIER = Pattern.compile("[*+?]|\\{([0-9]+)(,([0-9]+)?)?}");
    private static final Pattern LOOK = Pattern.compile("\\(\\?(<)?([=!])");

    private final PatternText text;
    private final boolean ignoresCase;
    private final Map<String, Integer> groupByName = new HashMap<>();
    private int allGroups;
    private int groupsSoFar;

    PatternParser(PatternText text, boolean ignoresCase) {
        this.text = text;
        this.ignoresCase = ignoresCase;
    }

    Term parse() {
        countGroups();
        Term term = options(0);
        if (!text.isAtEnd()) {
            throw text.invalid("a `)` has no `(`");
        }
        return term;
    }

    /** A back reference can come before its group. */
    private void countGroups() {
        PatternText ahead = new PatternText(text.source(), false, false);
        boolean isInClass = false;
        while (!ahead.isAtEnd()) {
            int character = ahead.next();
            isInClass = character == '[' || (isInClass && character != ']');
            if (character == '\\' && !ahead.isAtEnd()) {
                ahead.next();
            } else if (character == '(' && !isInClass) {
                Optional<MatchResult> name = ahead.peek(NAMED_GROUP);
                allGroups += name.isPresent() || !ahead.isAt("?") ? 1 : 0;
                if (name.isPresent() && groupByName.put(name.get().group(1), allGroups) != null) {
                    throw text.invalid("two groups have the same name");
                }
            }
        }
    }

    private Term options(int depth) {
        if (depth > DEEPEST) {
            throw text.invalid("it is nested more than " + DEEPEST + " levels deep");
        }
        List<Term> options = new ArrayList<>();
        do {
            List<Term> terms = new ArrayList<>();
            while (!text.isAtEnd() && !text.isAt("|") && !text.isAt(")")) {
                terms.add(term(depth));
            }
            options.add(terms.size() == 1 ? terms.get(0) : new Term.Sequence(terms));
        } while (text.take("|"));
        return options.size() == 1 ? options.get(0) : new Term.Either(options);
    }

    private Term term(int depth) {
        if (text.take("^")) {
            return Term.Anchor.START;
        } else if (text.take("$")) {
            return Term.Anchor.END;
        } else if (text.take("\\b")) {
            return Term.Anchor.WORD_BOUNDARY;
        } else if (text.take("\\B")) {
            return Term.Anchor.NO_WORD_BOUNDARY;
        }
        int firstGroup = groupsSoFar + 1;
        MatchResult opening = text.take(LOOK).orElse(null);
        if (opening == null) {
            return quantified(atom(depth), firstGroup);
        }
        Term.Look look = new Term.Look(
                untilClosed(depth), opening.group(1) != null, opening.group(2).equals("!"));
        return text.isStrict() || look.isBehind() ? look : quantified(look, firstGroup);
    }

    private Term quantified(Term term, int firstGroup) {
        MatchResult quantifier = text.take(QUANTIFIER).orElse(null);
        if (quantifier == null) {
            return term;
        }
        int min = quantifier.group().equals("+") ? 1 : 0;
        int max = quantifier.group().equals("?") ? 1 : Term.Repeat.UNBOUNDED;
        if (quantifier.group(1) != null) {
            min = number(quantifier.group(1));
            max = quantifier.group(2) == null ? min : quantifier.group(3) == null ? max : number(quantifier.group(3));
        }
        if (min > max) {
            throw text.invalid("the numbers in `" + quantifier.group() + "` are out of order");
        }
        return new Term.Repeat(term, min, max, !text.take("?"), firstGroup, groupsSoFar);
    }

    /** No text is longer than the largest {@code int}, so a larger number means the same. */
    private static int number(String digits) {
        return (int) Double.parseDouble(digits);
    }

    private Term atom(int depth) {
        if (text.take("(?:")) {
            return untilClosed(depth);
        } else if (text.take("(")) {
            text.take(NAMED_GROUP);
            int number = ++groupsSoFar;
            return new Term.Group(number, untilClosed(depth));
        } else if (text.take("[")) {
            return characterClass();
        } else if (text.take(".")) {
            return new Term.Characters(CharacterSets.LINE_END.negate());
        } else if (text.peek(QUANTIFIER).isPresent()) {
            throw text.invalid("a quantifier has nothing to repeat");
        } else if (text.isStrict() && (text.isAt("{") || text.isAt("}") || text.isAt("]"))) {
            throw text.invalid("a bracket is not escaped");
        }
        return backReference()
                .orElseGet(() ->
                        new Term.Characters(inAnyCase(text.takeSetEscape().orElseGet(() -> only(character(false))))));
    }

    private Term untilClosed(int depth) {
        Term inside = options(depth + 1);
        if (!text.take(")")) {
            throw text.invalid("a `(` is not closed");
        }
        return inside;
    }

    /** Without the {@code u} flag, an escape that names no group stands for a character. */
    private Optional<Term> backReference() {
        return Stream.of(NUMBERED_REFERENCE, NAMED_REFERENCE)
                .flatMap(syntax -> text.peek(syntax).stream())
                .findFirst()
                .flatMap(reference -> {
                    int group = text.isAt("\\k")
                            ? groupByName.getOrDefault(reference.group(1), Integer.MAX_VALUE)
                            : number(reference.group(1));
                    return group <= allGroups && text.take(reference.group())
                            ? Optional.of(new Term.BackReference(group, ignoresCase))
                            : Optional.empty();
                });
    }

    private int character(boolean isInClass) {
        if (text.isAt("\\k") && !groupByName.isEmpty()) {
            throw text.invalid("a `\\k` names no group");
        }
        return text.takeCharacter(isInClass);
    }

    private Term characterClass() {
        boolean isNegated = text.take("^");
        List<IntPredicate> members = new ArrayList<>();
        while (!text.take("]")) {
            Optional<IntPredicate> first = text.takeSetEscape();
            int low = first.isPresent() ? -1 : character(true);
            if (text.isAt("-]") || !text.take("-")) {
                members.add(first.orElse(only(low)));
                continue;
            }
            Optional<IntPredicate> last = text.takeSetEscape();
            int high = last.isPresent() ? -1 : character(true);
            if (low >= 0 && high >= low) {
                members.add(character -> character >= low && character <= high);
            } else if (text.isStrict() || (low >= 0 && high >= 0)) {
                throw text.invalid("a range in a class is not valid");
            } else {
                members.addAll(List.of(first.orElse(only(low)), only('-'), last.orElse(only(high))));
            }
        }
        IntPredicate set = inAnyCase(CharacterSets.union(members));
        return new Term.Characters(isNegated ? set.negate() : set);
    }

    private static IntPredicate only(int wanted) {
        return character -> character == wanted;
    }

    private IntPredicate inAnyCase(IntPredicate set) {
        return ignoresCase
                ? set.or(each -> set.test(Character.toLowerCase(each)) || set.test(Character.toUpperCase(each)))
                : set;
    }
}
