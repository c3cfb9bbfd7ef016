package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Walks an example and its schema together, and pairs each object in the example with the schemas that describe it.
 *
 * <p>Of a {@code oneOf} or {@code anyOf} it takes the branch that the discriminator selects, or else the one that fits best. An example need not be valid, so
 * a branch that accepts it comes first, and otherwise the one with the fewest faults.
 */
public final class ExampleMatcher {
    /** Is called for an object before the matcher goes into it, and may remove keys from it. */
    public interface Visitor {
        void visit(ObjectNode value, Site schema, boolean isInArray);
    }

    /** Counts of what is wrong with a value. They are doubles because shared schemas can make them too large for a long. */
    public record Faults(double rejected, double undeclared, double missing) {
        public static final Faults NONE = new Faults(0, 0, 0);
        public static final Faults REJECTED = new Faults(1, 0, 0);
        private static final Faults UNDECLARED = new Faults(0, 1, 0);
        private static final Faults MISSING = new Faults(0, 0, 1);

        private static final Comparator<Faults> BEST_FIRST = Comparator.comparing(
                        (Faults faults) -> faults.rejected + faults.missing > 0)
                .thenComparingDouble(Faults::rejected)
                .thenComparingDouble(Faults::undeclared)
                .thenComparingDouble(Faults::missing);

        private Faults plus(Faults other) {
            return new Faults(rejected + other.rejected, undeclared + other.undeclared, missing + other.missing);
        }
    }

    private record Pair(Identity value, Identity schema) {}

    private final SchemaIndex index;
    private final BiFunction<JsonNode, JsonNode, Optional<Faults>> faultsByCaller;

    private final Predicate<Site> unwanted;
    private final BiPredicate<JsonNode, Site> unwantedValue;

    public ExampleMatcher(SchemaIndex index) {
        this(index, (value, schema) -> Optional.empty());
    }

    /** {@code faultsByCaller} scores a value against an {@code $interface} whose schemas do not exist yet, and is empty otherwise. */
    public ExampleMatcher(SchemaIndex index, BiFunction<JsonNode, JsonNode, Optional<Faults>> faultsByCaller) {
        this(index, faultsByCaller, schema -> false, (value, schema) -> false);
    }

    private ExampleMatcher(
            SchemaIndex index,
            BiFunction<JsonNode, JsonNode, Optional<Faults>> faultsByCaller,
            Predicate<Site> unwanted,
            BiPredicate<JsonNode, Site> unwantedValue) {
        this.unwantedValue = unwantedValue;
        this.index = index;
        this.faultsByCaller = faultsByCaller;
        this.unwanted = unwanted;
    }

    /** A matcher for {@link #removeUnwanted}. A schema can be unwanted as a whole, or only for certain values. */
    public static ExampleMatcher without(
            Predicate<Site> unwanted, BiPredicate<JsonNode, Site> unwantedValue, SchemaIndex index) {
        return new ExampleMatcher(index, (value, schema) -> Optional.empty(), unwanted, unwantedValue);
    }

    /** Visits each object in a value, outer ones first, once for each schema that describes it. */
    public void match(JsonNode value, Site schema, Visitor visitor) {
        match(value, List.of(schema), false, visitor, new HashMap<>());
    }

    /**
     * Removes from a value each item or property that an {@code unwanted} schema describes, at any depth. Returns whether the
     * value itself is unwanted, which it also is if the removals leave it invalid. Of two branches that fit equally well, the
     * wanted one is taken.
     */
    public boolean removeUnwanted(JsonNode value, Site schema) {
        return removeUnwanted(value, List.of(schema), new HashMap<>());
    }

    private boolean removeUnwanted(JsonNode value, List<Site> schemas, Map<Pair, Faults> known) {
        List<Site> applying = applying(value, schemas, known);
        List<Site> chosen = new ArrayList<>(schemas);
        for (Site schema : applying) {
            if (Keywords.ALTERNATIVES.contains(schema.keyword())) {
                chosen.add(schema);
            }
            selectedBy(value, schema).ifPresent(alternative -> {
                chosen.add(alternative);
                Schemas.branches(schema).stream()
                        .filter(branch -> index.target(branch)
                                .filter(target -> target.value() == alternative.value())
                                .isPresent())
                        .forEach(chosen::add);
            });
        }
        if (chosen.stream().anyMatch(schema -> unwanted.test(schema) || unwantedValue.test(value, schema))) {
            return true;
        }
        boolean isBroken = false;
        for (int i = value.isArray() ? value.size() - 1 : -1; i >= 0; i--) {
            int position = i;
            if (removeUnwanted(
                    value.get(i), present(applying, schema -> Schemas.schemaForItem(position, schema)), known)) {
                ((ArrayNode) value).remove(i);
                isBroken |= applying.stream()
                        .anyMatch(schema ->
                                value.size() < schema.value().path("minItems").asInt());
            }
        }
        List<Site> forNames = present(applying, schema -> schema.child("propertyNames"));
        for (String key : Nodes.keys(value)) {
            List<Site> forValue = present(applying, schema -> Schemas.schemaForProperty(key, schema));
            if (removeUnwanted(value.get(key), forValue, known)
                    || removeUnwanted(TextNode.valueOf(key), forNames, known)) {
                ((ObjectNode) value).remove(key);
                isBroken |= forValue.stream().noneMatch(unwanted)
                        && applying.stream()
                                .anyMatch(schema ->
                                        Schemas.required(schema.value()).contains(key));
            }
        }
        return isBroken;
    }

    private void match(
            JsonNode value, List<Site> schemas, boolean isInArray, Visitor visitor, Map<Pair, Faults> known) {
        if (!value.isContainerNode() || schemas.isEmpty()) {
            return;
        }
        List<Site> applying = applying(value, schemas, known);
        if (value instanceof ObjectNode object) {
            applying.forEach(schema -> visitor.visit(object, schema, isInArray));
        }
        eachInside(value, applying, (held, inner) -> match(held, inner, isInArray || value.isArray(), visitor, known));
    }

    /** Some schemas, their parts, and the best branch of each {@code oneOf} and {@code anyOf} among those. */
    private List<Site> applying(JsonNode value, List<Site> schemas, Map<Pair, Faults> known) {
        Set<JsonNode> reached = Nodes.identitySet();
        Predicate<Site> isReached = branch -> index.target(branch)
                .filter(target -> reached.contains(target.value()))
                .isPresent();
        return SchemaGraph.depthFirst(schemas, schema -> {
            reached.add(schema.value());
            List<Site> next = schema.child("allOf").children();
            if (faultsByCaller.apply(value, schema.value()).isEmpty()) {
                index.target(schema).ifPresent(next::add);
            }
            Optional<Site> selected = selectedBy(value, schema);
            selected.ifPresent(next::add);
            for (String keyword : selected.isPresent() ? Set.<String>of() : Keywords.ALTERNATIVES) {
                List<Site> branches = schema.child(keyword).children();
                // If we came to a parent from a child that it lists, that child is the branch.
                if (branches.stream().noneMatch(isReached)) {
                    branches.stream()
                            .min(Comparator.comparing((Site branch) -> faults(value, branch, known), Faults.BEST_FIRST)
                                    .thenComparing(unwanted::test))
                            .ifPresent(next::add);
                }
            }
            return next;
        });
    }

    /** The alternative that a schema's discriminator selects for a value. */
    private Optional<Site> selectedBy(JsonNode value, Site schema) {
        return Schemas.discriminatorOf(schema.value())
                .filter(value::hasNonNull)
                .map(name -> index.discriminators()
                        .byValue(schema)
                        .get(value.get(name).asText()));
    }

    /** Gives each item or property of a value, with the schemas that there are for it. */
    private static void eachInside(JsonNode value, List<Site> schemas, BiConsumer<JsonNode, List<Site>> action) {
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            int position = i;
            action.accept(value.get(i), present(schemas, schema -> Schemas.schemaForItem(position, schema)));
        }
        value.forEachEntry((key, held) ->
                action.accept(held, present(schemas, schema -> Schemas.schemaForProperty(key, schema))));
    }

    private static List<Site> present(List<Site> schemas, UnaryOperator<Site> inner) {
        return schemas.stream()
                .map(inner)
                .filter(schema -> !schema.value().isMissingNode())
                .toList();
    }

    private Faults faults(JsonNode value, Site schema, Map<Pair, Faults> known) {
        Pair pair = new Pair(new Identity(value), Identity.of(schema));
        // The placeholder ends the search if the schema leads back to itself.
        Faults faults = known.putIfAbsent(pair, Faults.NONE);
        if (faults == null) {
            faults = countFaults(value, applying(value, List.of(schema), known), known);
            known.put(pair, faults);
        }
        return faults;
    }

    private Faults countFaults(JsonNode value, List<Site> applying, Map<Pair, Faults> known) {
        List<Faults> found = new ArrayList<>();
        boolean isReadByCaller = false;
        for (Site schema : applying) {
            Optional<Faults> byCaller = faultsByCaller.apply(value, schema.value());
            byCaller.ifPresent(found::add);
            isReadByCaller |= byCaller.isPresent();
            boolean breaksPattern = value.isTextual()
                    && schema.value().get("pattern") instanceof TextNode pattern
                    && !Schemas.matches(pattern.textValue(), value.textValue());
            if (breaksPattern || !ValueCheck.ownKeywordsAllow(value, schema.value())) {
                // In the example of a patch, null says only that the property is absent.
                found.add(value.isNull() ? Faults.MISSING : Faults.REJECTED);
            }
            for (String name : Schemas.required(schema.value())) {
                if (value.isObject() && !value.has(name) && !isOneWay(name, applying)) {
                    found.add(Faults.MISSING);
                }
            }
        }
        boolean countsUndeclared = value.isObject() && !isReadByCaller;
        eachInside(value, applying, (held, inner) -> {
            inner.forEach(schema -> found.add(faults(held, schema, known)));
            if (countsUndeclared
                    && inner.stream().noneMatch(schema -> schema.value().isObject())) {
                found.add(Faults.UNDECLARED);
            }
        });
        return found.stream().reduce(Faults.NONE, Faults::plus);
    }

    /** The example of a request rightly lacks a read-only property, and that of a response a write-only one. */
    private boolean isOneWay(String name, List<Site> applying) {
        return applying.stream()
                .map(schema -> schema.child("properties").child(name))
                .anyMatch(property -> index.isReadOnly(property) || index.isWriteOnly(property));
    }
}
