package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.openapiinterfaces.server.internal.model.Alternative;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;
import org.openapiinterfaces.server.internal.validator.Budget;
import org.openapiinterfaces.server.internal.validator.Schema;
import org.openapiinterfaces.server.internal.validator.Validation;

/** Decides which alternatives of a union a value belongs to. Make one for each call, and do not change a value that it has seen. */
final class Chooser {
    private static final int COST_OF_REMEMBERING = 10;

    private final Budget budget;
    private final Validation validation;
    private final Map<Node, IdentityHashMap<JsonNode, Boolean>> fitting = new HashMap<>();
    private final Map<Node, IdentityHashMap<JsonNode, Boolean>> writable = new HashMap<>();

    Chooser(Budget budget) {
        this.budget = budget;
        this.validation = new Validation(budget);
    }

    Budget budget() {
        return budget;
    }

    Validation validation() {
        return validation;
    }

    Choice of(List<Alternative> alternatives) {
        return new Choice(alternatives, false, this);
    }

    Slot slot(Alternative alternative, String key) {
        return of(List.of(alternative)).slot(key);
    }

    /** The alternatives that the tags of a value leave. */
    Choice byTags(List<Node> nodes, JsonNode value) {
        return of(inEach(nodes, node -> byTags(node, value)));
    }

    /** A tag rules an alternative out only if its value selects another. An unknown value says nothing. */
    private List<Alternative> byTags(Node node, JsonNode value) {
        List<Alternative> all = node.alternativesFor(value);
        if (all.size() < 2 || value.isEmpty()) {
            return all;
        }
        budget.spend(all.size());
        Set<String> selecting = new HashSet<>();
        for (Alternative each : all) {
            for (String name : each.tags().keySet()) {
                if (value.hasNonNull(name) && each.allowsTag(name, value)) {
                    selecting.add(name);
                }
            }
        }
        return selecting.isEmpty()
                ? all
                : narrow(all, each -> selecting.stream().allMatch(name -> each.allowsTag(name, value)));
    }

    /** For a stored value. An old one may fit no alternative exactly, and then those that come closest apply. */
    Choice forStored(List<Node> nodes, JsonNode value) {
        List<Alternative> chosen = inEach(nodes, node -> closest(byTags(node, value), value));
        return new Choice(chosen, chosen.size() > 1 && !chosen.stream().allMatch(each -> fits(each, value)), this);
    }

    private List<Alternative> closest(List<Alternative> candidates, JsonNode value) {
        if (candidates.size() < 2) {
            return candidates;
        }
        List<Alternative> exact =
                candidates.stream().filter(each -> fits(each, value)).toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        Predicate<Alternative> listsAll = each -> !hasForeignKey(each, value);
        Predicate<Alternative> hasRequired = each -> hasRequired(each, value);
        List<Alternative> closest = narrow(candidates, hasRequired.and(listsAll.or(Alternative::isIncomplete)));
        closest = narrow(
                narrow(closest, hasRequired.or(listsAll)),
                each -> allMembers(each, value, (node, held) -> held.isNull() || node.allowsTypeOf(held)));
        // If its tag is unknown or missing, the value could be of any of them.
        return closest.stream().allMatch(each -> hasTags(each, value)) ? closest : candidates;
    }

    /**
     * For an object or an array in a request. Of the alternatives that {@code accepts} it, those count that list all the members that it
     * sets, since an open branch accepts the members of any other.
     *
     * @param tags the tags that the value will have
     */
    Choice forSent(List<Node> nodes, JsonNode sent, JsonNode tags, Predicate<Alternative> accepts) {
        return of(inEach(nodes, node -> prefer(narrow(byTags(node, tags), accepts), sent, Slot::isListed)));
    }

    /** Of the alternatives that a request may be meant for, those that ignore the least of it. One call has one method. */
    Choice writing(Choice meant, JsonNode sent, Method method, boolean isNew) {
        if (meant.isOne()) {
            return meant;
        }
        List<Alternative> writingAll = meant.alternatives().stream()
                .filter(each -> writesAll(each, sent, method))
                .toList();
        if (writingAll.isEmpty()) {
            return of(prefer(meant.alternatives(), sent, slot -> slot.allows(method)));
        }
        // The branches of a patch say little. But an object that it adds has to be complete, so those of Put can tell.
        return of(
                isNew && method == Method.PATCH
                        ? narrow(writingAll, each -> accepts(each, sent, Method.PUT))
                        : writingAll);
    }

    /** Whether a request can write all that it sends, at every depth. */
    private boolean writesAll(Alternative alternative, JsonNode sent, Method method) {
        return Values.inside(sent).stream().allMatch(inner -> {
            Slot slot = slot(alternative, inner.getKey());
            JsonNode value = inner.getValue();
            return value.isNull()
                    || (slot.allows(method)
                            && slot.nodes().stream()
                                    .allMatch(node ->
                                            inSome(node, value, writable, each -> writesAll(each, value, method))));
        });
    }

    /**
     * The alternatives for which every member of a value passes a test, apart from the members that pass for none. If there is no such
     * alternative, the value is of several at once, as an {@code anyOf} allows. Then each counts for which some member passes.
     */
    private List<Alternative> prefer(List<Alternative> alternatives, JsonNode value, Predicate<Slot> test) {
        if (alternatives.size() < 2) {
            return alternatives;
        }
        int[] passed = new int[alternatives.size()];
        int keys = 0;
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            boolean passesForSome = false;
            for (int i = 0; i < passed.length && !member.getValue().isNull(); i++) {
                if (test.test(slot(alternatives.get(i), member.getKey()))) {
                    passed[i]++;
                    passesForSome = true;
                }
            }
            keys += passesForSome ? 1 : 0;
        }
        int least = IntStream.of(passed).max().orElseThrow() == keys ? keys : 1;
        return IntStream.range(0, passed.length)
                .filter(i -> passed[i] >= least)
                .mapToObj(alternatives::get)
                .toList();
    }

    /** Whether a request fits the branch of an alternative. A method has no branch where it has no member, and can then only send nothing. */
    boolean accepts(Alternative alternative, JsonNode sent, Method method) {
        Schema branch = alternative.schemas().get(method);
        return branch == null ? !alternative.isInUnion() || sent.isEmpty() : validation.accepts(branch, sent);
    }

    boolean allowsName(Alternative alternative, String key, Method method) {
        Schema names = alternative.names().get(method);
        return names == null
                || alternative.members().containsKey(key)
                || validation.accepts(names, TextNode.valueOf(key));
    }

    /** Whether a stored value is valid at a place, as far as its members and their scalars show. */
    boolean fits(Node node, JsonNode value) {
        if (!value.isContainerNode() || !node.allowsTypeOf(value)) {
            return value.isNull()
                    || (node.allowsTypeOf(value)
                            && node.scalars()
                                    .map(schema -> validation.accepts(schema, value))
                                    .orElse(true));
        }
        return inSome(
                node, value, fitting, each -> each.isIncomplete() ? fitsOwnMembers(each, value) : fits(each, value));
    }

    /** Whether some alternative for a value passes a test, or there is none. Without remembering that, nested unions would take exponential time. */
    private boolean inSome(
            Node node,
            JsonNode value,
            Map<Node, IdentityHashMap<JsonNode, Boolean>> answers,
            Predicate<Alternative> test) {
        List<Alternative> alternatives = node.alternativesFor(value);
        if (alternatives.isEmpty()) {
            return true;
        }
        IdentityHashMap<JsonNode, Boolean> known = answers.computeIfAbsent(node, unused -> new IdentityHashMap<>());
        Boolean answer = known.get(value);
        if (answer == null) {
            budget.spend(COST_OF_REMEMBERING);
            answer = false;
            for (int i = 0; !answer && i < alternatives.size(); i++) {
                answer = test.test(alternatives.get(i));
            }
            known.put(value, answer);
        }
        return answer;
    }

    private boolean fits(Alternative alternative, JsonNode value) {
        return !hasForeignKey(alternative, value) && fitsOwnMembers(alternative, value);
    }

    private boolean fitsOwnMembers(Alternative alternative, JsonNode value) {
        return hasTags(alternative, value)
                && hasRequired(alternative, value)
                && allMembers(alternative, value, this::fits);
    }

    private boolean allMembers(Alternative alternative, JsonNode value, BiPredicate<Node, JsonNode> test) {
        for (Map.Entry<String, JsonNode> inner : Values.inside(value)) {
            for (Member member : slot(alternative, inner.getKey()).members()) {
                if (member.isDeclared() && !test.test(member.node(), inner.getValue())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean hasTags(Alternative alternative, JsonNode value) {
        return alternative.tags().isEmpty()
                || alternative.tags().keySet().stream()
                        .allMatch(name -> value.hasNonNull(name)
                                ? alternative.allowsTag(name, value)
                                : !alternative.required().contains(name));
    }

    private boolean hasRequired(Alternative alternative, JsonNode value) {
        return alternative.required().isEmpty()
                || alternative.required().stream()
                        .noneMatch(name -> !value.hasNonNull(name)
                                && slot(alternative, name).isAbsent(value.path(name)));
    }

    /** Whether a value has a member that only other alternatives list. A key that none lists is the server's own, and does not count. */
    private boolean hasForeignKey(Alternative alternative, JsonNode value) {
        budget.spend(1L + value.size() + alternative.required().size());
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            if (alternative.namesInUnion().contains(member.getKey())
                    && !member.getValue().isNull()
                    && !slot(alternative, member.getKey()).isListed()) {
                return true;
            }
        }
        return false;
    }

    private List<Alternative> inEach(List<Node> nodes, Function<Node, List<Alternative>> choose) {
        budget.spend(2L * nodes.size());
        return nodes.size() == 1
                ? choose.apply(nodes.get(0))
                : nodes.stream().flatMap(node -> choose.apply(node).stream()).toList();
    }

    /** Those that pass a test, or all of them if none does. */
    private List<Alternative> narrow(List<Alternative> alternatives, Predicate<Alternative> test) {
        if (alternatives.size() < 2) {
            return alternatives;
        }
        budget.spend(alternatives.size());
        List<Alternative> passing = alternatives.stream().filter(test).toList();
        return passing.isEmpty() ? alternatives : passing;
    }
}
