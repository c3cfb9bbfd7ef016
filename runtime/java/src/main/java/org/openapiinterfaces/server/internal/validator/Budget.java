package org.openapiinterfaces.server.internal.validator;

import org.openapiinterfaces.server.internal.json.Pointer;
import org.openapiinterfaces.server.internal.json.Rejection;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/**
 * The steps that one call may still take. Validating and interpreting both count here, so no body can keep a server busy or fill its heap.
 * What is kept in memory costs several steps.
 */
public final class Budget {
    private static final long FOR_A_REQUEST = 40_000_000;

    /** A stored value is trusted, so its size must not count against the client. */
    private static final long FOR_A_STORED_CHARACTER = 20;

    private final long limit;
    private long spent;

    private Budget(long limit) {
        this.limit = limit;
    }

    public static Budget forRequest(int lengthOfStored) {
        return new Budget(FOR_A_REQUEST + FOR_A_STORED_CHARACTER * lengthOfStored);
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE);
    }

    /** Throws a {@link Rejection} once the steps are used up. */
    public void spend(long steps) {
        spent += steps;
        if (spent > limit) {
            throw new Rejection(Rejection.Reason.UNREADABLE_BODY, Pointer.ROOT, "needs too much work to be checked");
        }
    }

    public long spent() {
        return spent;
    }

    /** Searches a text, and counts the work. A step of a search is several times quicker than any other. */
    public EcmaPattern.Result search(EcmaPattern pattern, String text) {
        spend(10);
        return pattern.find(text, steps -> spend(steps / 4));
    }
}
