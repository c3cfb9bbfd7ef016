package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Chooses the one branch of each {@code oneOf} and {@code anyOf} that a value most likely belongs to. That is the branch that its
 * discriminator selects, or else one that accepts it, or else the one in which it has the fewest faults.
 */
public final class BestFit {
    /** Counts of what is wrong with a value. They are doubles because shared schemas can make them too large for a long. */
    private record Faults(double rejected, double undeclared, double missing) {
        static final Faults NONE = new Faults(0, 0, 0);
        static final Faults REJECTED = new Faults(1, 0, 0);
        static final Faults PERHAPS_REJECTED = new Faults(0.5, 0, 0);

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

    /**
     * What some schemas say of a value, in a form that can be added to what others say. One schema can declare a key, or mark a
     * name as read-only, that another lacks or requires. So those are kept as sets, with each name known by a number.
     */
    private record Fit(Faults faults, BitSet declared, BitSet missing, BitSet oneWay) {
        Fit() {
            this(Faults.NONE, new BitSet(), new BitSet(), new BitSet());
        }
    }

    private record Pair(Identity value, Identity schema) {}

    private final SchemaIndex index;
    private final ValueSchemas schemas;
    private final Predicate<Site> losesTies;
    private final Map<Pair, Fit> known = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** Of two branches that fit equally well, one that {@code losesTies} is not chosen. */
    BestFit(SchemaIndex index, ValueSchemas schemas, Predicate<Site> losesTies) {
        this.index = index;
        this.schemas = schemas;
        this.losesTies = losesTies;
    }

    /** {@link #accepts}, for one question. */
    public static boolean allows(JsonNode value, Site schema, SchemaIndex index) {
        return new BestFit(index, new ValueSchemas(index), branch -> false).accepts(value, schema);
    }

    /** Some schemas, their parts, and the best branch of each union among those. */
    List<Site> of(JsonNode value, List<Site> declared) {
        Set<JsonNode> reached = Nodes.identitySet();
        return SchemaGraph.depthFirst(declared, schema -> {
            reached.add(schema.value());
            List<Site> next = index.directParts(schema);
            next.addAll(bestBranches(value, schema, reached));
            return next;
        });
    }

    private List<Site> bestBranches(JsonNode value, Site schema, Set<JsonNode> reached) {
        List<Site> best = new ArrayList<>(1);
        Optional<Site> selected = schemas.selectedBy(value, schema);
        for (String keyword : Keywords.ALTERNATIVES) {
            List<Site> branches = schema.child(keyword).children();
            Function<Site, JsonNode> targetOf =
                    branch -> index.target(branch).orElse(branch).value();
            if (selected.isPresent()) {
                branches.stream()
                        .filter(branch ->
                                targetOf.apply(branch) == selected.get().value())
                        .forEach(best::add);
            } else if (branches.stream().map(targetOf).noneMatch(reached::contains)) {
                // Otherwise we came to a base from a subtype that it lists, and that is the branch.
                branches.stream()
                        .min(Comparator.comparing((Site branch) -> faults(value, branch), Faults.BEST_FIRST)
                                .thenComparing(losesTies::test))
                        .ifPresent(best::add);
            }
        }
        selected.ifPresent(best::add);
        return best;
    }

    /** Whether nothing is known to be wrong with a value. Conditions such as {@code not} are not followed. */
    boolean accepts(JsonNode value, Site schema) {
        Faults found = faults(value, schema);
        return found.rejected() + found.missing() == 0;
    }

    /** Whether the keywords of one schema object reject a value. */
    boolean rejects(JsonNode value, JsonNode schema) {
        return ownFaults(value, schema).equals(Faults.REJECTED);
    }

    private Faults faults(JsonNode value, Site schema) {
        Fit fit = fit(value, schema);
        BitSet missing = (BitSet) fit.missing().clone();
        missing.andNot(fit.oneWay());
        int undeclared = value.isObject() ? value.size() - fit.declared().cardinality() : 0;
        return fit.faults().plus(new Faults(0, undeclared, missing.cardinality()));
    }

    /** Each schema is looked at once for a value, so a long chain of unions takes time in proportion to its length. */
    private Fit fit(JsonNode value, Site schema) {
        Pair pair = new Pair(new Identity(value), Identity.of(schema));
        Fit fit = known.get(pair);
        if (fit == null) {
            // The placeholder ends the search if the schema leads back to itself.
            Fit placeholder = new Fit();
            Nodes.keys(value).forEach(key -> placeholder.declared().set(number(key)));
            known.put(pair, placeholder);
            fit = withBranches(value, index.parts(schema));
            known.put(pair, fit);
        }
        return fit;
    }

    private Fit withBranches(JsonNode value, List<Site> parts) {
        // A `nullable` beside a reference shows what its author meant, even where a validator ignores it.
        if (value.isNull() && parts.stream().anyMatch(part -> Schemas.saysNullable(part.value()))) {
            return new Fit();
        }
        Fit own = ofParts(value, parts);
        Faults faults = own.faults();
        Set<JsonNode> reached = SchemaGraph.valuesOf(parts);
        for (Site part : parts) {
            for (Site branch : bestBranches(value, part, reached)) {
                if (reached.add(index.target(branch).orElse(branch).value())) {
                    Fit more = fit(value, branch);
                    faults = faults.plus(more.faults());
                    own.declared().or(more.declared());
                    own.missing().or(more.missing());
                    own.oneWay().or(more.oneWay());
                }
            }
        }
        return new Fit(faults, own.declared(), own.missing(), own.oneWay());
    }

    private Fit ofParts(JsonNode value, List<Site> parts) {
        Fit fit = new Fit();
        List<Faults> found = new ArrayList<>();
        for (Site part : parts) {
            found.add(ownFaults(value, part.value()));
            if (value.isObject()) {
                Schemas.required(part.value()).stream()
                        .filter(name -> !value.has(name))
                        .forEach(name -> fit.missing().set(number(name)));
                part.child("properties").children().stream()
                        .filter(property -> !value.has(property.name()) && isOneWay(property))
                        .forEach(property -> fit.oneWay().set(number(property.name())));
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
            if (inner.stream().anyMatch(schema -> schema.value().isObject())) {
                fit.declared().set(number(key));
            }
        });
        return new Fit(found.stream().reduce(Faults.NONE, Faults::plus), fit.declared(), fit.missing(), fit.oneWay());
    }

    private int number(String name) {
        return numbers.computeIfAbsent(name, unused -> numbers.size());
    }

    private Faults ownFaults(JsonNode value, JsonNode schema) {
        if (!ValueCheck.ownKeywordsAllow(value, schema)) {
            // In the example of a patch, null says only that the property is absent.
            return value.isNull() ? Faults.MISSING : Faults.REJECTED;
        }
        if (!value.isTextual() || !(schema.get("pattern") instanceof TextNode pattern)) {
            return Faults.NONE;
        }
        return switch (index.patterns().find(pattern.textValue(), value.textValue())) {
            case FOUND -> Faults.NONE;
            case UNKNOWN -> Faults.PERHAPS_REJECTED;
            case NOT_FOUND -> Faults.REJECTED;
        };
    }

    /** The example of a request rightly lacks a read-only property, and that of a response a write-only one. */
    boolean isOneWay(String name, List<Site> parts) {
        return parts.stream()
                .map(schema -> schema.child("properties").child(name))
                .anyMatch(this::isOneWay);
    }

    private boolean isOneWay(Site property) {
        return index.isReadOnly(property) || index.isWriteOnly(property);
    }
}
