package org.openapiinterfaces.internal.mistakes;

/** Puts a bug into words. */
public final class Crashes {
    private Crashes() {}

    /** Enough to find the bug, on one line. */
    public static String describe(Throwable thrown) {
        return thrown + (thrown.getStackTrace().length == 0 ? "" : ", in " + thrown.getStackTrace()[0]);
    }
}
