package org.openapiinterfaces.server.internal.pattern;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * How far one way through a pattern has come in the counted groups that it is in. This is the innermost group, and
 * {@code outer} has the others.
 *
 * @param needed how many more repetitions the group must have
 * @param allowed how many more it may have
 * @param isEmpty whether the current repetition has read nothing yet
 */
record Counts(@Nullable Counts outer, int needed, int allowed, boolean isEmpty) {

    Counts afterCharacter() {
        // If this repetition has read something, so have those around it.
        return isEmpty ? new Counts(outer == null ? null : outer.afterCharacter(), needed, allowed, false) : this;
    }

    /** A group that has matched nothing here can do so as often as it has to. */
    Counts afterRepetition() {
        return isEmpty
                ? new Counts(outer, 0, allowed, true)
                : new Counts(
                        outer, Math.max(0, needed - 1), allowed == Term.Repeat.UNBOUNDED ? allowed : allowed - 1, true);
    }

    /** Whether a way with these counts can do all that one with the others can, so that the other need not be followed. */
    boolean covers(Counts other) {
        return needed <= other.needed
                && allowed >= other.allowed
                && isEmpty == other.isEmpty
                && (outer == null || outer.covers(requireNonNull(other.outer)));
    }

    /** The same for counts of which one may cover the other. With an upper limit, a way that needs fewer repetitions is also allowed fewer. */
    long family() {
        return (outer == null ? 0 : outer.family() * 1_000_003) + (allowed == Term.Repeat.UNBOUNDED ? 0 : needed);
    }
}
