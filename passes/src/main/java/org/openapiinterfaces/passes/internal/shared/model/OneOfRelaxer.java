package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Replaces {@code oneOf} with {@code anyOf} where a pass has made it possible for one value to match several branches.
 *
 * <p>That happens when a branch accepts more than its author wrote, for example because {@code required} was removed. The
 * patch {@code {}} matches both branches of this result, so {@code oneOf} would reject it:
 *
 * <pre>
 * oneOf: [{required: [card]}, {required: [iban]}]   becomes   anyOf: [{}, {}]
 * </pre>
 *
 * <p>The pass says what it has widened. A {@code oneOf} is left alone if none of its branches leads to that, or if its
 * branches can still be proved disjoint.
 */
public final class OneOfRelaxer {
    /** Which values a schema accepts now that it did not accept before. */
    public enum Gain {
        NOTHING,
        OBJECTS,
        ANY_VALUES
    }

    private static final Set<Edge> VALIDATING = Edge.allExcept(Edge.DEFINITION, Edge.CONTENT, Edge.ALTERNATIVE);
    private static final Set<Edge> NOT_ONLY_FOR_OBJECTS =
            Edge.allExcept(Edge.DEFINITION, Edge.CONTENT, Edge.ALTERNATIVE, Edge.PROPERTY, Edge.PROPERTY_NAME);

    private final SchemaIndex index;
    private final Disjointness disjointness;
    private final List<Site> schemas;
    private final Set<JsonNode> widened = Nodes.identitySet();
    private final Set<JsonNode> widenedBeyondObjects = Nodes.identitySet();
    private final IdentityHashMap<JsonNode, Gain> gainOfBranches = new IdentityHashMap<>();

    /** Only {@code schemas} are searched and changed. */
    public OneOfRelaxer(SchemaIndex index, List<Site> schemas) {
        this.index = index;
        this.disjointness = new Disjointness(index);
        this.schemas = schemas;
    }

    /** Notes the schemas that accept more than before. So does every schema that leads to one of them. */
    public OneOfRelaxer noteWidened(Predicate<Site> isWidened) {
        widened.addAll(SchemaGraph.reaching(isWidened, schemas, index.edges(VALIDATING)));
        widenedBeyondObjects.addAll(SchemaGraph.reaching(isWidened, schemas, index.edges(NOT_ONLY_FOR_OBJECTS)));
        return this;
    }

    /** Notes that the branches of one schema's {@code oneOf} accept more than before. */
    public void noteWidenedBranches(JsonNode schema, Gain gain) {
        gainOfBranches.put(schema, gain);
    }

    /** Whether a schema was noted as widened, or leads to one that was. */
    public boolean isWidened(JsonNode schema) {
        return widened.contains(schema);
    }

    /** Replaces each {@code oneOf} that needs it. {@code beforeChange} first gets the schemas that have one. */
    public void relax(Consumer<List<Site>> beforeChange) {
        List<Site> overlapping = overlapping();
        if (!overlapping.isEmpty()) {
            beforeChange.accept(overlapping);
            overlapping.forEach(schema -> SchemaEdits.oneOfToAnyOf(schema.node()));
        }
    }

    private List<Site> overlapping() {
        try (var unused = index.freeze()) {
            Set<JsonNode> found = SchemaGraph.valuesOf(
                    schemas.stream().filter(this::mayMatchTwice).toList());
            if (found.isEmpty()) {
                return List.of();
            }
            // An `anyOf` accepts more than its `oneOf` did, which can make a `oneOf` further out overlap too.
            noteWidened(schema -> found.contains(schema.value()));
            return schemas.stream()
                    .filter(schema -> found.contains(schema.value()) || mayMatchTwice(schema))
                    .toList();
        }
    }

    /** Replaces each {@code oneOf} that needs it. */
    public void relax() {
        relax(overlapping -> {});
    }

    private boolean mayMatchTwice(Site schema) {
        if (!schema.value().has("oneOf")) {
            return false;
        }
        List<Site> branches = schema.child("oneOf").children();
        List<Gain> gains =
                branches.stream().map(branch -> gainOf(branch, schema)).toList();
        for (int i = 0; i < branches.size(); i++) {
            for (int j = 0; j < i; j++) {
                Gain gain = gains.get(i).compareTo(gains.get(j)) > 0 ? gains.get(i) : gains.get(j);
                if (gain != Gain.NOTHING && !areDisjoint(branches.get(i), branches.get(j), gain, schema)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Gain gainOf(Site branch, Site owner) {
        Gain noted = gainOfBranches.getOrDefault(owner.value(), Gain.NOTHING);
        if (widenedBeyondObjects.contains(branch.value()) || noted == Gain.ANY_VALUES) {
            return Gain.ANY_VALUES;
        }
        return widened.contains(branch.value()) ? Gain.OBJECTS : noted;
    }

    private boolean areDisjoint(Site a, Site b, Gain gain, Site owner) {
        Set<String> present = index.requiredNames(owner);
        boolean onlyObjectsMatter =
                gain == Gain.OBJECTS || Schemas.types(owner.value()).equals(List.of("object"));
        return (onlyObjectsMatter && disjointness.forObjects(a, b, present))
                || disjointness.forAllValues(a, b, present);
    }
}
