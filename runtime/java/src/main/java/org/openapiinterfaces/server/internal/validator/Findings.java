package org.openapiinterfaces.server.internal.validator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.json.Pointer;

/**
 * What one schema found in one value: its mistakes, and the members or items that were evaluated. The places are relative to that value,
 * so findings can be remembered and shared.
 */
final class Findings {
    private sealed interface Entry {}

    /** A mistake in the value itself or, with a key, at that member. Most are only counted, so the words are made on demand. */
    private record Own(@Nullable String key, Mistake.Sort sort, Supplier<String> detail) implements Entry {}

    /** The findings of another schema, for the same value or, with a key, for that member. */
    private record Nested(@Nullable String key, Findings findings) implements Entry {}

    /** The branch that a client most likely meant comes first. */
    static final Comparator<Findings> FEWEST_MISTAKES = Comparator.comparingDouble((Findings each) -> each.mistakes)
            .thenComparingDouble(each -> each.mistakesInKeys);

    private static final int COST_OF_LISTING = 60;
    private static final Findings VALID = new Findings(0);
    private static final Findings INVALID = new Findings(0);

    static {
        INVALID.unexpected(null);
    }

    private final int mostEntries;
    private List<Entry> entries = List.of();
    private @Nullable BitSet evaluated;

    /** These are doubles because shared schemas can make them too large for a long. */
    private double mistakes;

    private double mistakesInKeys;

    /** With no room for entries, they only say whether the value is valid. */
    Findings(int mostEntries) {
        this.mostEntries = mostEntries;
    }

    boolean isValid() {
        return mistakes == 0;
    }

    boolean keepsMistakes() {
        return mostEntries > 0;
    }

    /** Whether there is no room for another mistake, so that the checks can stop. */
    boolean isComplete() {
        return mistakes > 0 && entries.size() == mostEntries;
    }

    int entries() {
        return entries.size();
    }

    /** The same result of a test, in an object that takes no more memory if that is possible. */
    Findings shared() {
        return !isValid() ? INVALID : evaluated == null ? VALID : this;
    }

    void wrong(Supplier<String> detail) {
        add(null, Mistake.Sort.WRONG, detail);
    }

    void missing(String key) {
        add(key, Mistake.Sort.MISSING, () -> "is required");
    }

    void unexpected(@Nullable String key) {
        add(key, Mistake.Sort.UNEXPECTED, () -> Wording.NOT_ALLOWED);
    }

    void add(@Nullable String key, Mistake.Sort sort, Supplier<String> detail) {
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
        if (entries.size() < mostEntries) {
            entries = entries.isEmpty() ? new ArrayList<>(1) : entries;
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
    List<Mistake> list(int mostPlaces, Budget budget) {
        Listing listing = new Listing(mostPlaces, budget);
        listing.add(this, Pointer.ROOT, 0);
        return List.copyOf(listing.mistakes);
    }

    private static final class Listing {
        private final int mostPlaces;
        private final Budget budget;
        private final Set<Mistake> mistakes = new LinkedHashSet<>();
        private final Set<Pointer> places = new HashSet<>();
        private final Set<Findings> listed = new HashSet<>();

        Listing(int mostPlaces, Budget budget) {
            this.mostPlaces = mostPlaces;
            this.budget = budget;
        }

        void add(Findings findings, Pointer place, int depth) {
            for (Entry entry : listed.add(findings) ? findings.entries : List.<Entry>of()) {
                if (places.size() > mostPlaces) {
                    return;
                } else if (entry instanceof Own own) {
                    budget.spend(COST_OF_LISTING + depth);
                    Pointer inner = own.key() == null ? place : place.child(own.key());
                    mistakes.add(new Mistake(inner, own.sort(), own.detail().get()));
                    places.add(inner);
                } else if (entry instanceof Nested nested) {
                    add(nested.findings(), nested.key() == null ? place : place.child(nested.key()), depth + 1);
                }
            }
        }
    }
}
