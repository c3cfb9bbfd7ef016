package org.openapiinterfaces.diagnostic;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that an author probably meant. */
public final class Spelling {

    private Spelling() {}

    /** The valid name that is nearest to the written one, if any is near. Capitals are ignored. */
    public static Optional<String> nearest(String written, Collection<String> valid) {
        String wanted = written.toLowerCase(Locale.ROOT);
        String nearest = null;
        int best = Math.min(4, Math.max(2, written.length() / 3)) + 1;
        for (String candidate : valid) {
            if (Math.abs(candidate.length() - wanted.length()) < best && !candidate.equals(written)) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < best && distance * 2 <= Math.max(candidate.length(), wanted.length())) {
                    best = distance;
                    nearest = candidate;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Edits between two words, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        int[] older = new int[b.length() + 1];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
            older = last;
            last = row;
        }
        return last[b.length()];
    }
}
