package org.openapiinterfaces.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.tree.Nodes;

/** Decides which alternatives of a union a value belongs to. Make one for each request, and do not change a value that it has seen. */
final class Chooser {
    private record Question(Identity value, Place place) {}

    /** A way in which a stored value can differ from an alternative. */
    private enum Difference {
        TAG,
        MISSING_MEMBER,
        FOREIGN_MEMBER,
        /** Every other difference includes this one, so a value that only breaks a newer rule stays in its alternative. */
        VALUE
    }

    private final Validation validation = new Validation(0);
    private final Map<Question, Boolean> fitting = new HashMap<>();
    private final Map<Question, Long> known = new HashMap<>();
    private final Map<Identity, View> carried = new HashMap<>();

    /**
     * The alternatives that a value had before the request. A {@link Switch} around it may have dropped the very members that tell them
     * apart, so its copy has those of the original.
     */
    View before(List<Place> places, JsonNode value) {
        View original = carried.get(new Identity(value));
        return original == null ? forStored(places, value) : original;
    }

    /** Notes the alternatives of the value that {@code copy} was carried over from. */
    void noteCopy(JsonNode copy, View original) {
        carried.put(new Identity(copy), original);
    }

    /**
     * For a stored value, with all its members. These are the alternatives that it fits. An old value may fit none. Then an alternative is
     * ruled out only if another is closer in every way.
     */
    View forStored(List<Place> places, JsonNode value) {
        if (places.size() == 1) {
            List<Alternative> candidates = notRuledOut(places.get(0).alternativesFor(value), value);
            if (candidates.size() < 2) {
                return new View(candidates);
            }
        }
        Map<Alternative, Set<Difference>> closest = new LinkedHashMap<>();
        places.forEach(place -> closest.putAll(closest(notRuledOut(place.alternativesFor(value), value), value)));
        List<Alternative> chosen = List.copyOf(closest.keySet());
        boolean isInDoubt =
                chosen.size() > 1 && closest.values().stream().anyMatch(differences -> !differences.isEmpty());
        return new View(
                chosen,
                isInDoubt,
                where(
                        chosen,
                        alternative -> (places.size() > 1 && alternative.mayHaveUnknownSecrets())
                                || mayHideForeignMembers(alternative, requireNonNull(closest.get(alternative)))));
    }

    private Map<Alternative, Set<Difference>> closest(List<Alternative> candidates, JsonNode value) {
        Map<Alternative, Set<Difference>> found = new LinkedHashMap<>();
        candidates.forEach(alternative -> found.put(alternative, differences(alternative, value, true)));
        Set<Set<Difference>> distinct = Set.copyOf(found.values());
        // If the discriminator is unknown, the value is of none of them, and nothing else can tell.
        if (!distinct.stream().allMatch(differences -> differences.contains(Difference.TAG))) {
            found.entrySet()
                    .removeIf(each ->
                            distinct.stream().anyMatch(other -> isCloser(other, each.getKey(), each.getValue())));
        }
        return found;
    }

    /**
     * Whether some differences are fewer than those of an alternative. If that is only partly known, a foreign member may be its own. Such a
     * member alone rules it out only if the value fits the other exactly.
     */
    private static boolean isCloser(Set<Difference> one, Alternative other, Set<Difference> ofOther) {
        return ofOther.containsAll(one)
                && ofOther.stream()
                        .anyMatch(difference -> !one.contains(difference)
                                && (difference != Difference.FOREIGN_MEMBER
                                        || one.isEmpty()
                                        || !other.isPartlyKnown()));
    }

    /** A value of an open alternative can also be one of another, as in an {@code anyOf}, and then has the members of both. */
    private static boolean mayHideForeignMembers(Alternative alternative, Set<Difference> differences) {
        return alternative.isPartlyKnown()
                && alternative.branches().containsKey(Role.GET)
                && differences.contains(Difference.FOREIGN_MEMBER)
                && (alternative.mayHaveUnknownSecrets()
                        || differences.contains(Difference.TAG)
                        || differences.contains(Difference.MISSING_MEMBER));
    }

    /**
     * For a value in a request. These are the alternatives whose branch of that request's schema accepts it. If some of them know all
     * the members that it sends, only those count, since an open branch accepts the members of any other.
     */
    View forSent(List<Place> places, JsonNode value, Role role) {
        List<Alternative> chosen = new ArrayList<>(1);
        for (Place place : places) {
            List<Alternative> candidates = notRuledOut(place.alternativesFor(value), value);
            if (candidates.size() > 1) {
                List<Alternative> accepting = where(candidates, alternative -> accepts(alternative, value, role));
                candidates = prefer(
                        orElse(
                                accepting,
                                where(candidates, each -> each.branches().containsKey(role))),
                        value,
                        slot -> slot.any(Member::isKnown));
            }
            chosen.addAll(candidates);
        }
        return new View(chosen);
    }

    /** Those of some alternatives that can write all the members of a value, or else all of them. */
    View writingAll(View view, JsonNode value, Role role) {
        return view.alternatives().size() < 2
                ? view
                : new View(prefer(view.alternatives(), value, slot -> slot.allows(role)));
    }

    /** Of the alternatives of two views, those that know the most members of a value. */
    View knowingMost(View one, View other, JsonNode value) {
        List<Alternative> both = notRuledOut(
                Stream.concat(one.alternatives().stream(), other.alternatives().stream())
                        .toList(),
                value);
        Map<Long, List<Alternative>> byCount =
                both.stream().collect(Collectors.groupingBy(each -> knownMembers(each, value)));
        return new View(both.isEmpty() ? both : requireNonNull(byCount.get(Collections.max(byCount.keySet()))));
    }

    /** How many members of a value an alternative knows, at any depth. */
    private long knownMembers(Alternative alternative, JsonNode value) {
        View view = new View(List.of(alternative));
        return value.isArray()
                ? IntStream.range(0, value.size())
                        .mapToLong(i -> knownInside(view.item(i), value.get(i)))
                        .sum()
                : value.propertyStream()
                        .filter(member -> !member.getValue().isNull()
                                && view.slot(member.getKey()).any(Member::isKnown))
                        .mapToLong(member -> 1 + knownInside(view.slot(member.getKey()), member.getValue()))
                        .sum();
    }

    private long knownInside(View.Slot slot, JsonNode value) {
        long most = 0;
        for (Place place : slot.inside()) {
            Question question = new Question(new Identity(value), place);
            Long count = known.get(question);
            if (count == null) {
                count = place.alternativesFor(value).stream()
                        .mapToLong(alternative -> knownMembers(alternative, value))
                        .max()
                        .orElse(0);
                known.put(question, count);
            }
            most = Math.max(most, count);
        }
        return most;
    }

    /** A tag rules an alternative out only if its value selects another. An unknown value says nothing. */
    private static List<Alternative> notRuledOut(List<Alternative> all, JsonNode value) {
        if (all.size() < 2) {
            return all;
        }
        Set<String> selecting = new HashSet<>();
        all.forEach(alternative -> alternative.tags().keySet().stream()
                .filter(name -> value.hasNonNull(name) && alternative.allowsTag(name, value))
                .forEach(selecting::add));
        return orElse(
                where(all, alternative -> selecting.stream().allMatch(name -> alternative.allowsTag(name, value))),
                all);
    }

    private boolean fitsSome(Place place, JsonNode value) {
        Question question = new Question(new Identity(value), place);
        Boolean answer = fitting.get(question);
        if (answer == null) {
            answer = place.alternativesFor(value).stream()
                    .anyMatch(alternative -> differences(alternative, value, !alternative.isPartlyKnown())
                            .isEmpty());
            fitting.put(question, answer);
        }
        return answer;
    }

    /** A key that no alternative knows is the server's own, and does not count. */
    private Set<Difference> differences(Alternative alternative, JsonNode value, boolean countsForeign) {
        View view = new View(List.of(alternative));
        Set<Difference> differences = EnumSet.noneOf(Difference.class);
        if (value.isArray() && !IntStream.range(0, value.size()).allMatch(i -> fits(view.item(i), value.get(i)))) {
            differences.add(Difference.VALUE);
        }
        if (!alternative.tags().keySet().stream()
                .allMatch(name -> alternative.allowsTag(name, value)
                        && (value.has(name) || !alternative.required().contains(name)))) {
            differences.add(Difference.TAG);
        }
        if (alternative.required().stream().anyMatch(name -> view.slot(name).isAbsent(value.path(name)))) {
            differences.add(Difference.MISSING_MEMBER);
        }
        value.forEachEntry((key, held) -> {
            View.Slot slot = view.slot(key);
            if (slot.any(Member::isKnown)
                    ? !fits(slot, held)
                    : countsForeign
                            && !held.isNull()
                            && alternative.namesInUnion().contains(key)) {
                differences.add(slot.any(Member::isKnown) ? Difference.VALUE : Difference.FOREIGN_MEMBER);
            }
        });
        if (!differences.isEmpty()) {
            differences.add(Difference.VALUE);
        }
        return differences;
    }

    private boolean fits(View.Slot slot, JsonNode value) {
        return value.isNull()
                || slot.members().stream()
                        .allMatch(member -> (value.isContainerNode()
                                        && !member.schemas().isEmpty())
                                ? fitsSome(member.inside(), value)
                                : member.schemas().stream().allMatch(schema -> validation.accepts(schema, value)));
    }

    /** Whether a request fits an alternative. A variant drops one in which it has no member, and a request for that can only be empty. */
    boolean accepts(Alternative alternative, JsonNode value, Role role) {
        List<CompiledSchema> branch = alternative.branches().get(role);
        return branch == null
                ? value.valueStream().allMatch(JsonNode::isNull)
                : branch.stream().allMatch(schema -> validation.accepts(schema, value));
    }

    /**
     * The alternatives for which every member of a value passes a test, apart from the members that pass for none. If there is no such
     * alternative, the value is of several at once, as an {@code anyOf} allows. Then each counts for which some member passes.
     */
    private static List<Alternative> prefer(List<Alternative> alternatives, JsonNode value, Predicate<View.Slot> test) {
        List<String> keys = Nodes.keys(value).stream()
                .filter(key ->
                        value.hasNonNull(key) && alternatives.stream().anyMatch(each -> test.test(each.slot(key))))
                .toList();
        return orElse(
                where(alternatives, each -> keys.stream().allMatch(key -> test.test(each.slot(key)))),
                where(alternatives, each -> keys.stream().anyMatch(key -> test.test(each.slot(key)))));
    }

    private static List<Alternative> where(List<Alternative> alternatives, Predicate<Alternative> test) {
        return alternatives.stream().filter(test).toList();
    }

    private static List<Alternative> orElse(List<Alternative> first, List<Alternative> second) {
        return first.isEmpty() ? second : first;
    }
}
