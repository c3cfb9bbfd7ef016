package org.openapiinterfaces.server.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A pattern as a list of instructions. A search starts at the first one, and has found a match when it runs off the end.
 *
 * <pre>
 * (?:ab)?   becomes   0: Fork(1, 3)   1: Read(a)   2: Read(b)
 * </pre>
 *
 * @param isBackward whether it reads the text from right to left
 * @param slots how many positions a backtracking search has to remember
 */
record Program(List<Instruction> instructions, boolean isBackward, boolean hasBackReferences, int slots) {
    /** {@code (a)+} is written as {@code (a)(a)*}, so each level of such nesting doubles the size. */
    private static final int MOST_INSTRUCTIONS = 200_000;

    sealed interface Instruction {}

    /** Reads from {@code min} to {@code max} characters of a set. */
    record Read(IntPredicate set, int min, int max, boolean isGreedy) implements Instruction {}

    /** Goes on at both instructions. {@code first} is preferred. */
    record Fork(int first, int second) implements Instruction {}

    record Jump(int target) implements Instruction {}

    record Check(Term.Anchor anchor) implements Instruction {}

    record Look(Program program, boolean isNegated) implements Instruction {}

    /** Remembers the position. Group n starts in slot 2n, and ends in the next. */
    record Save(int slot) implements Instruction {}

    /** Forgets the slots from {@code first} to {@code last}, as each repetition does for the groups in it. */
    record Clear(int first, int last) implements Instruction {}

    /** Fails if the position is still the one in a slot, so that an empty repetition ends its loop. */
    record RequireProgress(int slot) implements Instruction {}

    /** Starts to count the repetitions of a group. A backtracking search keeps the count in {@code slot}. */
    record StartCount(int min, int max, int slot) implements Instruction {}

    /** Goes into the group if it may be repeated again, and to {@code exit} if it has been repeated often enough. */
    record Repeat(StartCount count, boolean isGreedy, int exit) implements Instruction {}

    /** Counts one repetition, which began at the position in {@code startSlot}, and goes back to its {@link Repeat}. */
    record Count(StartCount count, int startSlot, int repeat) implements Instruction {}

    record ReadGroup(Term.BackReference reference) implements Instruction {}

    static Program of(Term term) {
        return new Compiler(term).compile(term, false);
    }

    private static final class Compiler {
        private boolean hasBackReferences;
        private int slots;
        private int size;

        /** Whether the instructions that are being written are inside a counted group. */
        private boolean isCounting;

        Compiler(Term pattern) {
            survey(pattern);
        }

        private void survey(Term term) {
            if (term instanceof Term.Sequence sequence) {
                sequence.terms().forEach(this::survey);
            } else if (term instanceof Term.Either either) {
                either.options().forEach(this::survey);
            } else if (term instanceof Term.Repeat repeat) {
                survey(repeat.term());
            } else if (term instanceof Term.Look look) {
                survey(look.term());
            } else if (term instanceof Term.Group group) {
                slots = Math.max(slots, 2 * group.number() + 2);
                survey(group.term());
            }
            hasBackReferences |= term instanceof Term.BackReference;
        }

        Program compile(Term term, boolean isBackward) {
            List<Instruction> code = new ArrayList<>();
            boolean wasCounting = isCounting;
            isCounting = false;
            write(term, isBackward, code);
            isCounting = wasCounting;
            return new Program(List.copyOf(code), isBackward, hasBackReferences, slots);
        }

        private void write(Term term, boolean isBackward, List<Instruction> code) {
            if (++size > MOST_INSTRUCTIONS) {
                throw new IllegalArgumentException(
                        "the pattern is too costly to compile, because it is too long or too deeply nested");
            }
            if (term instanceof Term.Characters characters) {
                code.add(new Read(characters.set(), 1, 1, true));
            } else if (term instanceof Term.Anchor anchor) {
                code.add(new Check(anchor));
            } else if (term instanceof Term.BackReference reference) {
                code.add(new ReadGroup(reference));
            } else if (term instanceof Term.Sequence sequence) {
                List<Term> terms = sequence.terms();
                for (int i = 0; i < terms.size(); i++) {
                    write(terms.get(isBackward ? terms.size() - 1 - i : i), isBackward, code);
                }
            } else if (term instanceof Term.Group group) {
                addForGroups(new Save(2 * group.number() + (isBackward ? 1 : 0)), code);
                write(group.term(), isBackward, code);
                addForGroups(new Save(2 * group.number() + (isBackward ? 0 : 1)), code);
            } else if (term instanceof Term.Look look) {
                // `ParallelSearch` finds all the places where a lookahead starts by reading towards them.
                code.add(new Look(compile(look.term(), look.isBehind() == hasBackReferences), look.isNegated()));
            } else if (term instanceof Term.Either either) {
                writeOptions(either.options(), isBackward, code);
            } else if (term instanceof Term.Repeat repeat) {
                writeRepeat(repeat, isBackward, code);
            }
        }

        private void writeOptions(List<Term> options, boolean isBackward, List<Instruction> code) {
            List<Integer> exits = new ArrayList<>();
            for (Term option : options.subList(0, options.size() - 1)) {
                int fork = reserve(code);
                write(option, isBackward, code);
                exits.add(reserve(code));
                code.set(fork, new Fork(fork + 1, code.size()));
            }
            write(options.get(options.size() - 1), isBackward, code);
            exits.forEach(exit -> code.set(exit, new Jump(code.size())));
        }

        private void writeRepeat(Term.Repeat repeat, boolean isBackward, List<Instruction> code) {
            // Inside a counted group, `ParallelSearch` reads one character at a time.
            if (repeat.term() instanceof Term.Characters characters && (hasBackReferences || !isCounting)) {
                code.add(new Read(characters.set(), repeat.min(), repeat.max(), repeat.isGreedy()));
                return;
            }
            Clear clear = new Clear(2 * repeat.firstGroup(), 2 * repeat.lastGroup() + 1);
            if (repeat.min() > 1 || (repeat.max() > 1 && repeat.max() != Term.Repeat.UNBOUNDED)) {
                writeCounted(repeat, clear, isBackward, code);
                return;
            }
            if (repeat.min() == 1) {
                addForGroups(clear, code);
                write(repeat.term(), isBackward, code);
            }
            if (repeat.max() > repeat.min()) {
                int start = slots++;
                int fork = reserve(code);
                addForGroups(clear, code);
                addForGroups(new Save(start), code);
                write(repeat.term(), isBackward, code);
                addForGroups(new RequireProgress(start), code);
                if (repeat.max() == Term.Repeat.UNBOUNDED) {
                    code.add(new Jump(fork));
                }
                code.set(fork, repeat.isGreedy() ? new Fork(fork + 1, code.size()) : new Fork(code.size(), fork + 1));
            }
        }

        /** The group is written once, whatever its count. */
        private void writeCounted(Term.Repeat repeat, Clear clear, boolean isBackward, List<Instruction> code) {
            StartCount count = new StartCount(repeat.min(), repeat.max(), slots++);
            int start = slots++;
            code.add(count);
            int top = reserve(code);
            addForGroups(clear, code);
            addForGroups(new Save(start), code);
            boolean wasCounting = isCounting;
            isCounting = true;
            write(repeat.term(), isBackward, code);
            isCounting = wasCounting;
            code.add(new Count(count, start, top));
            code.set(top, new Repeat(count, repeat.isGreedy(), code.size()));
        }

        /** What groups capture matters only to a back reference. */
        private void addForGroups(Instruction instruction, List<Instruction> code) {
            if (hasBackReferences) {
                code.add(instruction);
            }
        }

        /** Makes room for an instruction whose target is not known yet. */
        private static int reserve(List<Instruction> code) {
            code.add(new Jump(0));
            return code.size() - 1;
        }
    }
}
