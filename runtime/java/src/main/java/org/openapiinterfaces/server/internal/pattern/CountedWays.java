package org.openapiinterfaces.server.internal.pattern;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The ways of a {@link ParallelSearch} that are inside a counted group, such as <code>(ab){2,5}</code>. Each has its own
 * {@link Counts}.
 *
 * <p>Of the ways that reach one instruction, only those are kept that no other covers. In <code>(\\w+\\s*){1,1000}</code> a text of 300
 * words can be split into any number of repetitions from 300 up, and only the way with 300 is followed.
 */
final class CountedWays {
    private record Way(int address, Counts counts) {}

    private record Family(int address, long ofCounts) {}

    private final Program program;
    private final Subject subject;
    private final Predicate<Program.Instruction> holds;
    private final IntConsumer onLeaving;
    private final Deque<Way> pending = new ArrayDeque<>(0);
    private final List<Way> reading = new ArrayList<>(0);
    private Map<Family, List<Counts>> reached = new HashMap<>(0);

    /** {@code holds} tests an anchor or a look. {@code onLeaving} gets the address at which a way leaves the outermost group. */
    CountedWays(Program program, Subject subject, Predicate<Program.Instruction> holds, IntConsumer onLeaving) {
        this.program = program;
        this.subject = subject;
        this.holds = holds;
        this.onLeaving = onLeaving;
    }

    void start(int address, Program.StartCount count, @Nullable Counts outer) {
        reach(address + 1, new Counts(outer, count.min(), count.max(), true));
    }

    boolean hasPending() {
        return !pending.isEmpty();
    }

    /** Takes one step that reads no character. */
    void followNext() {
        Way way = pending.remove();
        int next = way.address() + 1;
        Counts counts = way.counts();
        Program.Instruction instruction = program.instructions().get(way.address());
        if (instruction instanceof Program.Read) {
            reading.add(way);
        } else if (instruction instanceof Program.Fork fork) {
            reach(fork.first(), counts);
            reach(fork.second(), counts);
        } else if (instruction instanceof Program.Jump jump) {
            reach(jump.target(), counts);
        } else if (instruction instanceof Program.StartCount count) {
            start(way.address(), count, counts);
        } else if (instruction instanceof Program.Count count) {
            reach(count.repeat(), counts.afterRepetition());
        } else if (instruction instanceof Program.Repeat repeat) {
            if (counts.allowed() > 0) {
                reach(next, counts);
            }
            if (counts.needed() == 0) {
                reach(repeat.exit(), counts.outer());
            }
        } else if (holds.test(instruction)) {
            reach(next, counts);
        }
    }

    void advance(int character) {
        if (reached.isEmpty()) {
            return;
        }
        List<Way> going = reading.stream()
                .filter(way -> ((Program.Read) program.instructions().get(way.address()))
                                .set()
                                .test(character)
                        && requireNonNull(reached.get(familyOf(way.address(), way.counts())))
                                .contains(way.counts()))
                .toList();
        reading.clear();
        reached = new HashMap<>();
        going.forEach(way -> reach(way.address() + 1, way.counts().afterCharacter()));
    }

    private void reach(int address, @Nullable Counts counts) {
        if (counts == null) {
            onLeaving.accept(address);
            return;
        }
        List<Counts> rivals = reached.computeIfAbsent(familyOf(address, counts), unused -> new ArrayList<>(2));
        subject.spend(1 + rivals.size() / 4);
        for (Counts rival : rivals) {
            if (rival.covers(counts)) {
                return;
            }
        }
        rivals.removeIf(counts::covers);
        rivals.add(counts);
        pending.add(new Way(address, counts));
    }

    private static Family familyOf(int address, Counts counts) {
        return new Family(address, counts.family());
    }
}
