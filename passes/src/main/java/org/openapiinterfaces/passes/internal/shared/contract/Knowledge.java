package org.openapiinterfaces.passes.internal.shared.contract;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.server.internal.model.Method;

/** What a contract needs to know beyond the schemas. The converter has recorded it. For a converted document it has to be guessed. */
public interface Knowledge {
    /** The branches of a union that count as its alternatives. */
    List<Site> branchesOf(Site union);

    /** Whether a request that leaves out what Get requires gets its default. Released programs do not expect that of a document. */
    boolean fillsIn();

    /** Says which branches of the methods at one place belong together. {@code type} is {@code object} or {@code array}. */
    Pairing pair(Map<Method, List<Branch>> byMethod, String type);

    /** {@code overlaps} says whether two rows may describe the same stored value. */
    record Pairing(List<Row> rows, boolean overlaps) {}

    /**
     * One alternative.
     *
     * @param variants what each method declares for it. A method that lacks the alternative has no entry
     * @param shared the methods whose entry is not its own, but applies to other alternatives too
     * @param tags the values of the discriminators and constants that select it
     * @param required the names that a stored object has
     */
    record Row(
            Map<Method, Declared> variants,
            Set<Method> shared,
            Map<String, Set<String>> tags,
            Set<String> required,
            Omissions omissions) {
        /** A row whose tags and required names follow from its variants. */
        public Row(Map<Method, Declared> variants, Set<Method> shared, Omissions omissions) {
            this(variants, shared, tagsIn(variants), requiredIn(variants), omissions);
        }

        public Row requiring(Set<String> more) {
            return new Row(variants, shared, tags, Keywords.union(required, more), omissions);
        }

        private static Map<String, Set<String>> tagsIn(Map<Method, Declared> variants) {
            Map<String, Set<String>> tags = new TreeMap<>();
            variants.values()
                    .forEach(own -> own.branch()
                            .tags()
                            .forEach((name, values) -> tags.computeIfAbsent(name, unused -> new TreeSet<>())
                                    .addAll(values)));
            return tags;
        }

        private static Set<String> requiredIn(Map<Method, Declared> variants) {
            Declared stored =
                    variants.getOrDefault(Method.GET, variants.getOrDefault(Method.PUT, variants.get(Method.POST)));
            return stored == null
                    ? Set.of()
                    : stored.named().stream()
                            .filter(stored::requires)
                            .collect(Collectors.toCollection(LinkedHashSet::new));
        }
    }

    /** What the variants of one alternative leave out. */
    interface Omissions {
        /** The names of its members, whether or not a variant declares them. */
        Set<String> names();

        /** Those that are known to belong to the very schema of one method. */
        Set<String> namesOf(Method method);

        /** The same for {@code patternProperties}. */
        Set<String> patterns();

        Set<String> patternsOf(Method method);

        /** Whether its other keys are members too, as with {@code additionalMembers}. */
        boolean areOthersMembers();

        /** Whether the keys that a variant does not name pass through it. */
        boolean passesOthers(Method method);

        /** Whether it is known to be an alternative that Get leaves out, so that all its members are secrets. */
        boolean isMissingFromGet();

        /** Whether a variant rejects those keys. */
        boolean isClosed(Method method);

        /** Whether a variant leaves out members whose names are not known. */
        boolean omitsUnknownMembers(Method method);

        /** Whether it may have members whose names are not known. This matters where other alternatives apply too. {@code isShown} says whether a response leads to its place. */
        boolean isIncomplete(boolean isOnlyAlternative, boolean hasTags, boolean isShown);
    }
}
