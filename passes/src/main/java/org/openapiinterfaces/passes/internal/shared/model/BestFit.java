package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Chooses the one branch of each {@code oneOf} and {@code anyOf} that a value most likely belongs to. That is the branch that its
 * discriminator selects, or else one that accepts it, or else the one in which it has the fewest faults.
 */
final class BestFit {
    /** Counts of what is wrong with a value. They are doubles because shared schemas can make them too large for a long. */
    private record Faults(double rejected, double undeclared, double missing) {
        static final Faults NONE = new Faults(0, 0, 0);
        static final Faults REJECTED = new Faults(1, 0, 0);
        static final Faults PERHAPS_REJECTED = new Faults(0.5, 0, 0);
        static final Faults UNDECLARED = new Faults(0, 1, 0);
        static final Faults MISSING = new Faults(0, 0, 1);
        static final Comparator<Faults> BEST_FIRST = Comparator.comparing(
                        (Faults faults) -> faults.rejected + faults.missing > 0)
                .thenComparingDouble(Faults::rejected)
                .thenComparingDouble(Faults::undeclared)
                .thenComparingDouble(Faults::missing);

        Faults plus(Faults other) {
            return new Faults(rejected + other.rejected, undeclared + other.undeclared, missing + other.missing);
        }
    }

    private record Pair(Identity value, Identity schema) {}

    private final SchemaIndex index;
    private final ValueSchemas schemas;
    private final Predicate<Site> losesTies;
    private final Map<Pair, Faults> known = new HashMap<>();

    /** Of two branches that fit equally well, one that {@code losesTies} is not chosen. */
    BestFit(SchemaIndex index, ValueSchemas schemas, Predicate<Site> losesTies) {
        this.index = index;
        this.schemas = schemas;
        this.losesTies = losesTies;
    }

    /** Some schemas, their parts, and the best branch of each union among those. */
    List<Site> of(JsonNode value, List<Site> declared) {
        Set<JsonNode> reached = Nodes.identitySet();
        return SchemaGraph.depthFirst(declared, schema -> {
            reached.add(schema.value());
            List<Site> next = index.directParts(schema);
            Optional<Site> selected = schemas.selectedBy(value, schema);
            for (String keyword : Keywords.ALTERNATIVES) {
                List<Site> branches = schema.child(keyword).children();
                Function<Site, JsonNode> targetOf =
                        branch -> index.target(branch).orElse(branch).value();
                if (selected.isPresent()) {
                    branches.stream()
                            .filter(branch ->
                                    targetOf.apply(branch) == selected.get().value())
                            .forEach(next::add);
                } else if (branches.stream().map(targetOf).noneMatch(reached::contains)) {
                    // Otherwise we came to a base from a subtype that it lists, and that is the branch.
                    branches.stream()
                            .min(Comparator.comparing((Site branch) -> faults(value, branch), Faults.BEST_FIRST)
                                    .thenComparing(losesTies::test))
                            .ifPresent(next::add);
                }
            }
            selected.ifPresent(next::add);
            return next;
        });
    }

    /** Returns whether a value fits once it has lost the properties that do not. In a patch, nothing is required and null clears. */
    boolean removeMisfits(JsonNode value, List<Site> declared, boolean isPatch, BiConsumer<JsonNode, String> onMisfit) {
        List<Site> parts = of(value, declared);
        for (String key : Nodes.keys(value)) {
            JsonNode held = value.get(key);
            boolean clears = isPatch
                    && held.isNull()
                    && parts.stream()
                            .noneMatch(part -> Schemas.required(part.value()).contains(key));
            if (!clears && !removeMisfits(held, schemas.forProperty(key, value, parts), isPatch, onMisfit)) {
                ((ObjectNode) value).remove(key);
            }
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            List<Site> forItem = schemas.forItem(i, value, parts).stream()
                    .filter(item -> !item.keyword().equals("contains"))
                    .toList();
            if (!removeMisfits(value.get(i), forItem, false, onMisfit)) {
                return false;
            }
        }
        Optional<String> fault = parts.stream()
                .flatMap(part -> isPatch
                        ? requiredInPatch(part.value())
                        : Schemas.required(part.value()).stream().filter(name -> !isOneWay(name, parts)))
                .filter(name -> value.isObject() && !value.has(name))
                .findFirst()
                .map(name -> "lacks the required `" + name + "`");
        boolean isRejected = !(isPatch
                        && value.isObject()
                        && parts.stream()
                                .allMatch(part ->
                                        Schemas.fitsType(value, part.value()) && !Schemas.isFalse(part.value())))
                && (!declared.stream().allMatch(schema -> ValueCheck.allows(value, schema, index))
                        || parts.stream()
                                .anyMatch(part -> ownFaults(value, part.value()).equals(Faults.REJECTED)));
        fault = isRejected ? Optional.of("does not fit its schema") : fault;
        fault.ifPresent(words -> onMisfit.accept(value, words));
        return fault.isEmpty();
    }

    private static Stream<String> requiredInPatch(JsonNode schema) {
        return Stream.of(
                        Nodes.textsIn(schema.path(WorkingKeys.STILL_REQUIRED)).stream(),
                        Stream.ofNullable(schema.path(WorkingKeys.DISCRIMINATOR).textValue()),
                        Schemas.discriminatorOf(schema).stream())
                .flatMap(names -> names);
    }

    private Faults faults(JsonNode value, Site schema) {
        Pair pair = new Pair(new Identity(value), Identity.of(schema));
        // The placeholder ends the search if the schema leads back to itself.
        Faults faults = known.putIfAbsent(pair, Faults.NONE);
        if (faults == null) {
            faults = count(value, of(value, List.of(schema)));
            known.put(pair, faults);
        }
        return faults;
    }

    private Faults count(JsonNode value, List<Site> parts) {
        List<Faults> found = new ArrayList<>();
        for (Site part : parts) {
            found.add(ownFaults(value, part.value()));
            for (String name : Schemas.required(part.value())) {
                if (value.isObject() && !value.has(name) && !isOneWay(name, parts)) {
                    found.add(Faults.MISSING);
                }
            }
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            for (Site item : schemas.forItem(i, value, parts)) {
                found.add(item.keyword().equals("contains") ? Faults.NONE : faults(value.get(i), item));
            }
        }
        value.forEachEntry((key, held) -> {
            List<Site> inner = schemas.forProperty(key, value, parts);
            inner.forEach(schema -> found.add(faults(held, schema)));
            if (inner.stream().noneMatch(schema -> schema.value().isObject())) {
                found.add(Faults.UNDECLARED);
            }
        });
        return found.stream().reduce(Faults.NONE, Faults::plus);
    }

    private Faults ownFaults(JsonNode value, JsonNode schema) {
        if (!ValueCheck.ownKeywordsAllow(value, schema)) {
            // In the example of a patch, null says only that the property is absent.
            return value.isNull() ? Faults.MISSING : Faults.REJECTED;
        }
        if (!value.isTextual() || !(schema.get("pattern") instanceof TextNode pattern)) {
            return Faults.NONE;
        }
        return switch (index.find(pattern.textValue(), value.textValue())) {
            case FOUND -> Faults.NONE;
            case UNKNOWN -> Faults.PERHAPS_REJECTED;
            case NOT_FOUND -> Faults.REJECTED;
        };
    }

    /** The example of a request rightly lacks a read-only property, and that of a response a write-only one. */
    private boolean isOneWay(String name, List<Site> parts) {
        return parts.stream()
                .map(schema -> schema.child("properties").child(name))
                .anyMatch(property -> index.isReadOnly(property) || index.isWriteOnly(property));
    }
}
