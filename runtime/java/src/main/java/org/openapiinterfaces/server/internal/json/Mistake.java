package org.openapiinterfaces.server.internal.json;

import java.util.Comparator;

/** One thing that is wrong with a value. Its words come only from the contract, so they can never show a stored value. */
public record Mistake(Pointer place, Sort sort, String detail) implements Comparable<Mistake> {
    /** The sorts of mistake. A later one says more clearly that a client meant another branch. */
    public enum Sort {
        WRONG,
        MISSING,
        UNEXPECTED
    }

    private static final Comparator<Mistake> ORDER =
            Comparator.comparing(Mistake::place).thenComparing(Mistake::sort).thenComparing(Mistake::detail);

    public Mistake(Pointer place, String detail) {
        this(place, Sort.WRONG, detail);
    }

    /** A hash set uses this when a client has chosen keys whose hash codes are equal. */
    @Override
    public int compareTo(Mistake other) {
        return ORDER.compare(this, other);
    }
}
