package org.openapiinterfaces.passes.internal.shared.model;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Tries to prove that no value matches both of two schemas. The answer false means only that it found no proof.
 *
 * <p>Two schemas are disjoint if their types or their listed values differ. Two object schemas are also disjoint if a
 * property must be present, and one schema forbids it or the two allow different values for it:
 *
 * <pre>
 * {required: [kind], properties: {kind: {const: cat}}}   and   {properties: {kind: {const: dog}}}
 * </pre>
 */
final class Disjointness {
    /** Whether a branch is disjoint from another schema, in the objects that have the property {@code present}. */
    private record Question(Identity branch, Identity other, Optional<String> present) {}

    private final SchemaIndex index;
    private final Map<Question, Boolean> answers = new HashMap<>();

    Disjointness(SchemaIndex index) {
        this.index = index;
    }

    /** Whether no value matches both, given that an object has all the properties in {@code present}. */
    boolean forAllValues(Site a, Site b, Set<String> present) {
        PossibleValues first = index.possibleValues(a);
        PossibleValues second = index.possibleValues(b);
        return first.excludes(second)
                || (first.and(second).types().equals(Set.of("object")) && forObjects(a, b, present));
    }

    /** Whether no object that has all the properties in {@code present} matches both. */
    boolean forObjects(Site a, Site b, Set<String> present) {
        if (!index.possibleValues(a).types().contains("object")
                || !index.possibleValues(b).types().contains("object")) {
            return true;
        }
        Set<String> names = new LinkedHashSet<>(present);
        names.addAll(index.requiredNames(a));
        names.addAll(index.requiredNames(b));
        for (String name : names) {
            if (differIn(name, a, b) || forbids(a, name) || forbids(b, name)) {
                return true;
            }
        }
        return forAllBranches(a, b, names) || forAllBranches(b, a, names);
    }

    private boolean forAllBranches(Site union, Site other, Set<String> present) {
        return index.parts(union).stream()
                .map(Schemas::branches)
                .anyMatch(branches ->
                        !branches.isEmpty() && branches.stream().allMatch(branch -> forBranch(branch, other, present)));
    }

    /** The names are tried one at a time, because there are too many sets of names to cache an answer for each. */
    private boolean forBranch(Site branch, Site other, Set<String> present) {
        return cached(branch, other, Optional.empty())
                || present.stream().anyMatch(name -> cached(branch, other, Optional.of(name)));
    }

    private boolean cached(Site branch, Site other, Optional<String> present) {
        Question question = new Question(Identity.of(branch), Identity.of(other), present);
        // A parent that lists its own children leads back to this question, and then finds no proof.
        Boolean answer = answers.putIfAbsent(question, false);
        if (answer == null) {
            answer = forObjects(branch, other, present.map(Set::of).orElse(Set.of()));
            answers.put(question, answer);
        }
        return answer;
    }

    private boolean forbids(Site schema, String name) {
        return index.parts(schema).stream()
                .anyMatch(part -> !part.value().has("patternProperties")
                        && index.schemasForProperty(name, part).stream()
                                .anyMatch(property -> Schemas.isFalse(property.value())));
    }

    private boolean differIn(String name, Site a, Site b) {
        for (Site first : index.declarations(a, name)) {
            for (Site second : index.declarations(b, name)) {
                if (index.possibleValues(first).excludes(index.possibleValues(second))) {
                    return true;
                }
            }
        }
        return false;
    }
}
