package org.openapiinterfaces.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one schema found in one value: its mistakes, and the members or items that were evaluated. The places are relative to that value,
 * so findings can be remembered and shared.
 */
final class Findings {
    /** The sorts of mistake. A later one says more clearly that a client meant another branch. */
    enum Sort {
        WRONG,
        MISSING,
        UNEXPECTED
    }

    /** One mistake. Its words come only from the schema, so they can never show a stored value. */
    record Mistake(List<String> path, Sort sort, String detail) implements Comparable<Mistake> {
        /** A hash set uses this when a client has chosen keys whose hash codes are equal. */
        @Override
        public int compareTo(Mistake other) {
            return Comparator.comparing(Mistake::path, Findings::comparePaths)
                    .thenComparing(Mistake::sort)
                    .thenComparing(Mistake::detail)
                    .compare(this, other);
        }
    }

    private sealed interface Entry {}

    /** A mistake in the value itself or, with a key, at that member. Most are only counted, so the words are made on demand. */
    private record Own(@Nullable String key, Sort sort, Supplier<String> detail) implements Entry {}

    /** The findings of another schema, for the same value or, with a key, for that member. */
    private record Nested(@Nullable String key, Findings findings) implements Entry {}

    /** The branch that a client most likely meant comes first. */
    static final Comparator<Findings> FEWEST_MISTAKES = Comparator.comparingDouble((Findings each) -> each.mistakes)
            .thenComparingDouble(each -> each.mistakesInKeys);

    private final int mostEntries;
    private List<Entry> entries = List.of();
    private @Nullable BitSet evaluated;

    /** These are doubles because shared schemas can make them too large for a long. */
    private double mistakes;

    private double mistakesInKeys;

    /** Mistakes beyond {@code mostEntries} are only counted. */
    Findings(int mostEntries) {
        this.mostEntries = mostEntries;
    }

    private static int comparePaths(List<String> one, List<String> other) {
        // This skips the keys that both share, without reading them.
        return Arrays.compare(one.toArray(String[]::new), other.toArray(String[]::new));
    }

    boolean isValid() {
        return mistakes == 0;
    }

    void wrong(Supplier<String> detail) {
        add(null, Sort.WRONG, detail);
    }

    void missing(String key) {
        add(key, Sort.MISSING, () -> "is required");
    }

    void unexpected(@Nullable String key) {
        add(key, Sort.UNEXPECTED, () -> "is not allowed");
    }

    void add(@Nullable String key, Sort sort, Supplier<String> detail) {
        mistakes++;
        mistakesInKeys += switch (sort) {
            case WRONG -> 0;
            case MISSING -> 1;
            case UNEXPECTED -> 2;
        };
        keep(new Own(key, sort, detail));
    }

    /** Takes over what another schema found in the same value. */
    void adopt(Findings other) {
        adoptAt(null, other);
        if (other.evaluated != null) {
            evaluated().or(other.evaluated);
        }
    }

    /** Takes over the mistakes in a member or an item. */
    void adoptAt(@Nullable String key, Findings other) {
        if (!other.isValid()) {
            mistakes += other.mistakes;
            mistakesInKeys += other.mistakesInKeys;
            keep(new Nested(key, other));
        }
    }

    private void keep(Entry entry) {
        if (entries.isEmpty()) {
            entries = new ArrayList<>(1);
        }
        if (entries.size() < mostEntries) {
            entries.add(entry);
        }
    }

    /** The positions of the members or items that some keyword has evaluated. */
    BitSet evaluated() {
        if (evaluated == null) {
            evaluated = new BitSet();
        }
        return evaluated;
    }

    /** The mistakes, outermost schema first. It stops when it has found them at more than {@code mostPlaces} places. */
    List<Mistake> list(int mostPlaces) {
        Listing listing = new Listing(mostPlaces);
        listing.add(this, List.of());
        return List.copyOf(listing.mistakes);
    }

    private static final class Listing {
        private final int mostPlaces;
        private final Set<Mistake> mistakes = new LinkedHashSet<>();
        private final Set<List<String>> places = new TreeSet<>(Findings::comparePaths);
        private final Map<Findings, Set<List<String>>> listed = new HashMap<>();

        Listing(int mostPlaces) {
            this.mostPlaces = mostPlaces;
        }

        void add(Findings findings, List<String> path) {
            boolean isNew = listed.computeIfAbsent(findings, unused -> new TreeSet<>(Findings::comparePaths))
                    .add(path);
            for (Entry entry : isNew ? findings.entries : List.<Entry>of()) {
                if (places.size() > mostPlaces) {
                    return;
                } else if (entry instanceof Own own) {
                    mistakes.add(new Mistake(
                            below(path, own.key()), own.sort(), own.detail().get()));
                    places.add(below(path, own.key()));
                } else if (entry instanceof Nested nested) {
                    add(nested.findings(), below(path, nested.key()));
                }
            }
        }

        private static List<String> below(List<String> path, @Nullable String key) {
            return key == null
                    ? path
                    : Stream.concat(path.stream(), Stream.of(key)).toList();
        }
    }
}
