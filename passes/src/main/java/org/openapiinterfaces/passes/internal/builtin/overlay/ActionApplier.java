package org.openapiinterfaces.passes.internal.builtin.overlay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.jsonpath.Match;
import org.openapiinterfaces.passes.internal.shared.jsonpath.QueryException;
import org.openapiinterfaces.tree.Nodes;

/** Applies the actions of one overlay to a document. */
final class ActionApplier {

    /** The {@code target} of an overlay's action finds nothing. */
    static final Problem NO_MATCH = Problem.advice(
            "overlay-matches-nothing",
            "correct the target; to see the document that it searches, run without the overlay, or use `--print-after` with the pass before it");

    /** An overlay's action does not fit what it finds, such as a list that is merged into an object. */
    static final Problem FAILED = Problem.error(
            "overlay-failed",
            "update an object with an object and a text with a text, or `remove` the old value in an earlier action");

    private final Document document;
    private final OverlayAdvice advice;
    private final Reporter reporter;
    private final SizeLimit growth;

    ActionApplier(Document document, OverlayAdvice advice, PassContext context) {
        this.advice = advice;
        this.document = document;
        this.reporter = context;
        this.growth = new SizeLimit(context.limits());
    }

    /** Says whether the next action can follow. */
    boolean apply(Action action) {
        Optional<Diagnostic> failure = attempt(action);
        failure.ifPresent(reporter::report);
        return failure.isEmpty();
    }

    private String input() {
        return "`" + Nodes.position(document.root()).file() + "`";
    }

    private Optional<Diagnostic> attempt(Action action) {
        Target query = action.target();
        try {
            List<Match> targets = query.query().select(document.root());
            if (targets.isEmpty()) {
                reporter.report(NO_MATCH.at(query.written(), "this matches nothing in " + input()));
            } else if (action instanceof Action.Remove) {
                return remove(targets, query);
            } else if (action instanceof Action.Update update) {
                return update(targets, update.value(), query);
            } else if (action instanceof Action.Copy copy) {
                query = copy.source();
                List<Match> sources = query.query().select(document.root());
                return sources.size() == 1
                        ? update(targets, sources.get(0).value(), action.target())
                        : Optional.of(FAILED.at(
                                        query.written(),
                                        "`copy` must select one node, but selects " + sources.size() + " in " + input())
                                .withRemedy("correct the query"));
            }
            return Optional.empty();
        } catch (QueryException e) {
            return Optional.of(Target.explain(query.written(), e));
        }
    }

    private Optional<Diagnostic> remove(List<Match> targets, Target query) {
        List<Match> lastFirst = new ArrayList<>(targets);
        lastFirst.sort(Comparator.comparingInt(Match::index).reversed());
        for (Match target : lastFirst) {
            if (target.holder() instanceof ObjectNode object) {
                object.remove(target.key());
                advice.noteRemoved(object, target.key(), query);
            } else if (target.holder() instanceof ArrayNode list) {
                list.remove(target.index());
            } else {
                return Optional.of(FAILED.at(query.written(), "the whole document cannot be removed")
                        .withRemedy("select a part of it"));
            }
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> update(List<Match> targets, JsonNode given, Target query) {
        if (targets.stream().map(target -> kindOf(target.value())).distinct().count() > 1) {
            return Optional.of(FAILED.at(
                            query.written(), "this query finds a mix of objects, lists and plain values in " + input())
                    .withRemedy("change the target so that it finds only one kind of value"));
        }
        Optional<Diagnostic> tooMany = growth.reserve(given, targets.size(), query);
        if (tooMany.isPresent()) {
            return tooMany;
        }
        // What is copied may hold its own target.
        JsonNode value = given.deepCopy();
        for (Match target : targets) {
            Optional<Diagnostic> misfit = Optional.empty();
            if (target.value() instanceof ArrayNode list && !value.isArray()) {
                advice.noteExtended(list.add(value.<JsonNode>deepCopy()));
            } else if (target.value().isContainerNode() || value.isContainerNode()) {
                misfit = merge(target.value(), value, query);
            } else if (target.holder() instanceof ObjectNode object) {
                object.set(target.key(), value);
            } else if (target.holder() instanceof ArrayNode list) {
                list.set(target.index(), value);
            }
            if (misfit.isPresent()) {
                return misfit;
            }
        }
        // Plain values that are merged into an object or a list add no level to it.
        boolean mayDeepen = value.valueStream().anyMatch(JsonNode::isContainerNode)
                || (value.isObject() && targets.get(0).value().isArray());
        return mayDeepen ? growth.checkDepth(document.root(), query) : Optional.empty();
    }

    /** Unlike in a merge patch, lists are joined, null is a value, and no value changes its kind. */
    private Optional<Diagnostic> merge(JsonNode target, JsonNode value, Target query) {
        if (!kindOf(target).equals(kindOf(value))) {
            return Optional.of(FAILED.at(
                            query.written(),
                            kindOf(value) + " cannot be merged into " + kindOf(target) + " in " + input())
                    .withNote(value, "this value")
                    .withNote(target, "would go here"));
        }
        if (target instanceof ArrayNode list) {
            value.forEach(item -> list.add(item.<JsonNode>deepCopy()));
            advice.noteExtended(list);
        }
        for (Map.Entry<String, JsonNode> entry : value.properties()) {
            JsonNode old = target.path(entry.getKey());
            if (old.isMissingNode()
                    || !(old.isContainerNode() || entry.getValue().isContainerNode())) {
                ((ObjectNode) target).set(entry.getKey(), entry.getValue().deepCopy());
            } else {
                Optional<Diagnostic> misfit = merge(old, entry.getValue(), query);
                if (misfit.isPresent()) {
                    return misfit;
                }
            }
        }
        return Optional.empty();
    }

    private static String kindOf(JsonNode node) {
        return node.isObject() ? "an object" : node.isArray() ? "a list" : "a plain value";
    }
}
