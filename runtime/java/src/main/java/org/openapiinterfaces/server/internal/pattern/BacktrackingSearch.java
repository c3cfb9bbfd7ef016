package org.openapiinterfaces.server.internal.pattern;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Runs a {@link Program} that has back references. It tries one way through the program at a time, in the order that ECMA-262 gives,
 * and goes back to the last fork when a way fails. Only the limit on steps keeps it from taking exponential time.
 */
final class BacktrackingSearch {
    private static final int MOST_WAYS_WAITING = 200_000;

    /** A way that is still to be tried. Its slots are shared, so they are copied before each change. */
    private static final class Way {
        int address;
        int position;
        int[] slots;

        Way(int address, int position, int[] slots) {
            this.address = address;
            this.position = position;
            this.slots = slots;
        }
    }

    private final Program pattern;
    private final Subject subject;

    BacktrackingSearch(Program pattern, Subject subject) {
        this.pattern = pattern;
        this.subject = subject;
    }

    boolean find() {
        int[] unset = new int[pattern.slots()];
        Arrays.fill(unset, -1);
        int start = 0;
        while (match(pattern, new Way(0, start, unset)).isEmpty()) {
            int character = subject.characterAt(start, false);
            if (character == Subject.NO_CHARACTER) {
                return false;
            }
            start = Subject.past(character, start, false);
        }
        return true;
    }

    /** The first way that reaches the end of a program. */
    private Optional<Way> match(Program program, Way start) {
        Deque<Way> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Way way = waiting.pop();
            do {
                if (way.address == program.instructions().size()) {
                    return Optional.of(way);
                }
                subject.spend(1);
            } while (step(program, way, waiting));
        }
        return Optional.empty();
    }

    /** Carries out one instruction, and returns whether the way goes on. */
    private boolean step(Program program, Way way, Deque<Way> waiting) {
        Program.Instruction instruction = program.instructions().get(way.address++);
        if (instruction instanceof Program.Read read) {
            read(read, way, program.isBackward(), waiting);
            return false;
        } else if (instruction instanceof Program.ReadGroup group) {
            return readGroup(group.reference(), way, program.isBackward());
        } else if (instruction instanceof Program.Check check) {
            return subject.isAt(check.anchor(), way.position);
        } else if (instruction instanceof Program.RequireProgress progress) {
            return way.slots[progress.slot()] != way.position;
        } else if (instruction instanceof Program.Look look) {
            Optional<Way> inside = match(look.program(), new Way(0, way.position, way.slots));
            inside.ifPresent(found -> way.slots = found.slots);
            return inside.isPresent() != look.isNegated();
        } else if (instruction instanceof Program.Fork fork) {
            postpone(new Way(fork.second(), way.position, way.slots), waiting);
            way.address = fork.first();
        } else if (instruction instanceof Program.Jump jump) {
            way.address = jump.target();
        } else if (instruction instanceof Program.StartCount count) {
            setSlots(way, count.slot(), count.slot(), 0);
        } else if (instruction instanceof Program.Repeat repeat) {
            chooseWhetherToRepeat(repeat, way, waiting);
        } else if (instruction instanceof Program.Count count) {
            int slot = count.count().slot();
            // As in ECMA-262, an empty repetition counts only while the minimum is not reached.
            boolean counts = way.slots[slot] < count.count().min() || way.slots[count.startSlot()] != way.position;
            setSlots(way, slot, slot, way.slots[slot] + 1);
            way.address = count.repeat();
            return counts;
        } else if (instruction instanceof Program.Save save) {
            setSlots(way, save.slot(), save.slot(), way.position);
        } else if (instruction instanceof Program.Clear clear && clear.first() < clear.last()) {
            setSlots(way, clear.first(), clear.last(), -1);
        }
        return true;
    }

    private static void chooseWhetherToRepeat(Program.Repeat repeat, Way way, Deque<Way> waiting) {
        int done = way.slots[repeat.count().slot()];
        if (done >= repeat.count().max()) {
            way.address = repeat.exit();
        } else if (done >= repeat.count().min()) {
            postpone(new Way(repeat.isGreedy() ? repeat.exit() : way.address, way.position, way.slots), waiting);
            way.address = repeat.isGreedy() ? way.address : repeat.exit();
        }
    }

    private void setSlots(Way way, int first, int last, int value) {
        subject.spend(way.slots.length / 4);
        way.slots = way.slots.clone();
        Arrays.fill(way.slots, first, last + 1, value);
    }

    /** Adds one way for each number of characters that can be read, with the preferred one on top. */
    private void read(Program.Read read, Way way, boolean isBackward, Deque<Way> waiting) {
        Deque<Way> ends = read.isGreedy() ? waiting : new ArrayDeque<>();
        int position = way.position;
        for (int count = 0; count <= read.max(); count++) {
            subject.spend(1);
            if (count >= read.min()) {
                postpone(new Way(way.address, position, way.slots), ends);
            }
            int character = subject.characterAt(position, isBackward);
            if (character == Subject.NO_CHARACTER || !read.set().test(character)) {
                break;
            }
            position = Subject.past(character, position, isBackward);
        }
        if (!read.isGreedy()) {
            ends.forEach(end -> postpone(end, waiting));
        }
    }

    private static void postpone(Way way, Deque<Way> waiting) {
        if (waiting.size() == MOST_WAYS_WAITING) {
            throw new Subject.TooManySteps();
        }
        waiting.push(way);
    }

    /** A group that has captured nothing matches the empty text. */
    private boolean readGroup(Term.BackReference reference, Way way, boolean isBackward) {
        int start = way.slots[2 * reference.group()];
        int end = way.slots[2 * reference.group() + 1];
        int length = start < 0 || end < 0 ? 0 : end - start;
        int from = isBackward ? way.position - length : way.position;
        subject.spend(length);
        way.position += isBackward ? -length : length;
        return length == 0
                || subject.text().regionMatches(reference.ignoresCase(), from, subject.text(), start, length);
    }
}
