package org.openapiinterfaces.server.internal.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Program} that has no back reference. It follows all the ways through the program at once, and reads each character
 * once, so its time is at most the length of the text times that of the program. This is Thompson's method. {@link CountedWays} follows the ways that are inside a counted group.
 *
 * <p>A lookahead or lookbehind is run once over the whole text, which gives all the positions at which it holds.
 */
final class ParallelSearch {
    private final Subject subject;
    private final IdentityHashMap<Program, BitSet> matchesOfLooks = new IdentityHashMap<>(2);

    ParallelSearch(Subject subject) {
        this.subject = subject;
    }

    boolean find(Program program) {
        return !new Scan(program).run(true).isEmpty();
    }

    /** The ways that are inside one {@link Program.Read}. Each is known by how many characters had been read when it came in. */
    private static final class Readers {
        final int address;
        final Program.Read read;

        /** Those that have read too few characters to leave, oldest first. */
        final Deque<Integer> tooYoung = new ArrayDeque<>(1);

        /** Of those that may leave, only the youngest matters, since it can stay longest. It is -1 if there is none. */
        int youngestReady = -1;

        Readers(int address, Program.Read read) {
            this.address = address;
            this.read = read;
        }

        boolean isEmpty() {
            return youngestReady < 0 && tooYoung.isEmpty();
        }

        void enter(int count) {
            if (read.min() <= 1) {
                youngestReady = count;
            } else {
                tooYoung.add(count);
            }
        }

        /** Reads the character that is number {@code count}, and returns whether a way may leave after it. */
        boolean advance(int character, int count) {
            if (!read.set().test(character)) {
                tooYoung.clear();
                youngestReady = -1;
            }
            while (!tooYoung.isEmpty() && count - tooYoung.element() >= read.min()) {
                youngestReady = tooYoung.remove();
            }
            if (count - youngestReady > read.max()) {
                youngestReady = -1;
            }
            return youngestReady >= 0;
        }
    }

    /** One pass of one program over the text. */
    private final class Scan {
        private final Program program;
        private final @Nullable Readers[] readersAt;
        private final List<Readers> active = new ArrayList<>();
        private final BitSet ends = new BitSet();

        /** For each instruction, one more than the {@link #count} at which it was last reached. */
        private final int[] reachedAt;

        private final int[] pending;
        private final CountedWays counted;
        private int pendingSize;
        private int position;
        private int count;

        Scan(Program program) {
            int size = program.instructions().size() + 1;
            subject.spend(size / 16);
            this.program = program;
            this.readersAt = new Readers[size];
            this.reachedAt = new int[size];
            this.pending = new int[size];
            this.counted = new CountedWays(program, subject, this::holds, this::reach);
            this.position = program.isBackward() ? subject.text().length() : 0;
        }

        /** The positions at which a match ends. A match can start anywhere. */
        BitSet run(boolean stopsAtFirst) {
            while (true) {
                reach(0);
                while (pendingSize > 0 || counted.hasPending()) {
                    if (pendingSize > 0) {
                        follow(pending[--pendingSize]);
                    } else {
                        counted.followNext();
                    }
                }
                int character = subject.characterAt(position, program.isBackward());
                if (character == Subject.NO_CHARACTER || (stopsAtFirst && !ends.isEmpty())) {
                    return ends;
                }
                position = Subject.past(character, position, program.isBackward());
                count++;
                advance(character);
            }
        }

        private void advance(int character) {
            counted.advance(character);
            subject.spend(active.size());
            for (int i = active.size() - 1; i >= 0; i--) {
                Readers readers = active.get(i);
                if (readers.advance(character, count)) {
                    reach(readers.address + 1);
                } else if (readers.isEmpty()) {
                    Collections.swap(active, i, active.size() - 1);
                    active.remove(active.size() - 1);
                }
            }
        }

        private void reach(int address) {
            if (reachedAt[address] != count + 1) {
                reachedAt[address] = count + 1;
                pending[pendingSize++] = address;
            }
        }

        /** Takes one step that reads no character. */
        private void follow(int address) {
            subject.spend(1);
            if (address == program.instructions().size()) {
                ends.set(position);
                return;
            }
            Program.Instruction instruction = program.instructions().get(address);
            if (instruction instanceof Program.Read read) {
                enter(address, read);
            } else if (instruction instanceof Program.Fork fork) {
                reach(fork.first());
                reach(fork.second());
            } else if (instruction instanceof Program.Jump jump) {
                reach(jump.target());
            } else if (instruction instanceof Program.StartCount start) {
                counted.start(address, start, null);
            } else if (holds(instruction)) {
                reach(address + 1);
            }
        }

        /** Whether an anchor, a lookahead or a lookbehind holds at the current position. */
        private boolean holds(Program.Instruction instruction) {
            return (instruction instanceof Program.Check check && subject.isAt(check.anchor(), position))
                    || (instruction instanceof Program.Look look
                            && matchesOf(look.program()).get(position) != look.isNegated());
        }

        private void enter(int address, Program.Read read) {
            Readers readers = readersAt[address];
            if (readers == null) {
                readers = new Readers(address, read);
                readersAt[address] = readers;
            }
            if (readers.isEmpty()) {
                active.add(readers);
            }
            readers.enter(count);
            if (read.min() == 0) {
                reach(address + 1);
            }
        }
    }

    private BitSet matchesOf(Program look) {
        BitSet matches = matchesOfLooks.get(look);
        if (matches == null) {
            matches = new Scan(look).run(false);
            matchesOfLooks.put(look, matches);
        }
        return matches;
    }
}
