package org.openapiinterfaces.passes.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** Pairs each object in an example with the schemas that judge it. Of a choice, it takes the branch that fits best. */
public final class ExampleMatcher {
    private static final int WRONG_TYPE = 1000;

    /** Hears of an object before the matcher goes into it, and may remove keys from it. */
    public interface Visitor {
        void visit(ObjectNode value, Site schema, boolean isInArray);
    }

    private final Function<Site, Optional<Site>> targetOf;
    private final BiFunction<JsonNode, JsonNode, OptionalInt> otherJudge;

    /** {@code otherJudge} counts what is wrong with a value under a schema that only the caller can read. */
    public ExampleMatcher(
            Function<Site, Optional<Site>> targetOf, BiFunction<JsonNode, JsonNode, OptionalInt> otherJudge) {
        this.targetOf = targetOf;
        this.otherJudge = otherJudge;
    }

    public void match(JsonNode value, Site schema, Visitor visitor) {
        match(value, schema, false, visitor);
    }

    private void match(JsonNode value, Site schema, boolean isInArray, Visitor visitor) {
        for (Site applied : value.isContainerNode() ? applying(value, schema, Nodes.identitySet()) : List.<Site>of()) {
            if (value instanceof ObjectNode object) {
                visitor.visit(object, applied, isInArray);
            }
            inner(value, applied, (held, judge) -> match(held, judge, isInArray || value.isArray(), visitor));
        }
    }

    /** A schema, and all that judge the same value with it. */
    private List<Site> applying(JsonNode value, Site schema, Set<JsonNode> seen) {
        List<Site> applying = new ArrayList<>();
        if (schema.value().isObject() && seen.add(schema.value())) {
            applying.add(schema);
            List<Site> parts = new ArrayList<>(schema.child("allOf").children());
            targetOf.apply(schema).ifPresent(target -> parts.add(target.as(Kind.SCHEMA)));
            for (String keyword : Schemas.CHOICES) {
                schema.child(keyword).children().stream()
                        .min(Comparator.comparingInt(branch -> misfit(value, branch, copyOf(seen))))
                        .ifPresent(parts::add);
            }
            parts.forEach(part -> applying.addAll(applying(value, part, seen)));
        }
        return applying;
    }

    private static Set<JsonNode> copyOf(Set<JsonNode> seen) {
        Set<JsonNode> copy = Nodes.identitySet();
        copy.addAll(seen);
        return copy;
    }

    private static void inner(JsonNode value, Site schema, BiConsumer<JsonNode, Site> action) {
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            action.accept(
                    value.get(i),
                    schema.value().path("prefixItems").has(i)
                            ? schema.child("prefixItems").child(Integer.toString(i))
                            : schema.child("items"));
        }
        value.forEachEntry((key, held) -> action.accept(held, Schemas.judgeOf(key, schema)));
    }

    /** Roughly, how much of a value a schema would refuse. Below an object only its plain values are looked at. */
    private int misfit(JsonNode value, Site schema, Set<JsonNode> seen) {
        List<Site> applying = applying(value, schema, seen);
        int misfit = 0;
        for (Site applied : applying) {
            JsonNode node = applied.value();
            misfit += Schemas.mayBe(value.isArray() ? "array" : "object", node) ? 0 : WRONG_TYPE;
            misfit += otherJudge.apply(value, node).orElse(0);
            for (String key : Nodes.keys(value)) {
                List<JsonNode> allowed = Schemas.values(node.path("properties").path(key));
                misfit += allowed.isEmpty() || allowed.contains(value.get(key)) ? 0 : WRONG_TYPE;
            }
            if (value.isArray() && value.path(0).isContainerNode()) {
                misfit += misfit(value.get(0), applied.child("items"), Nodes.identitySet());
            }
        }
        boolean isJudgedElsewhere = applying.stream()
                .anyMatch(applied -> otherJudge.apply(value, applied.value()).isPresent());
        return misfit
                + (int) Nodes.keys(value).stream()
                        .filter(key -> !isJudgedElsewhere
                                && applying.stream()
                                        .noneMatch(applied -> Schemas.judgeOf(key, applied)
                                                .value()
                                                .isObject()))
                        .count();
    }
}
