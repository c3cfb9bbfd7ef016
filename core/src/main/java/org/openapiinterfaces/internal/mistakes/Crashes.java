package org.openapiinterfaces.internal.mistakes;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Stream;

/** Puts a bug into words. */
public final class Crashes {
    private Crashes() {}

    /** Enough to find the bug, on one line: the exception, where it was thrown, and its last cause. */
    public static String describe(Throwable thrown) {
        Throwable last = lastCause(thrown);
        return thrown
                + (thrown.getStackTrace().length == 0 ? "" : ", in " + thrown.getStackTrace()[0])
                + (thrown.toString().endsWith(last.toString()) ? "" : ", caused by " + last);
    }

    /** The end of a chain of causes, which can also be a loop. */
    public static Throwable lastCause(Throwable thrown) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Throwable last = thrown;
        while (last.getCause() != null && seen.add(last)) {
            last = last.getCause();
        }
        return last;
    }

    /** The whole stack, with that of each cause. */
    public static Stream<String> stack(Throwable thrown) {
        StringWriter text = new StringWriter();
        thrown.printStackTrace(new PrintWriter(text));
        return text.toString().replace("\t", "    ").lines();
    }
}
