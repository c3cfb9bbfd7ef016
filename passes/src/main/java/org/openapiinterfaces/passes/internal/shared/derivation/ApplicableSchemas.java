package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * The schemas that apply to one value together, and the properties that they remove from it between them.
 *
 * <p>A <i>flag</i> is {@code readOnly} or {@code writeOnly}. A flag in one schema removes the property from all of them. In this request, {@code id} must also be removed from
 * {@code Base}, although {@code Base} does not flag it:
 *
 * <pre>
 * allOf: [{$ref: "#/components/schemas/Base"}, {properties: {id: {readOnly: true}}}]
 * </pre>
 *
 * <p>{@link SchemaDeriver} carries one of these down through a schema. It is immutable. It holds only the schemas that lead
 * to a flag, so for most values it is empty.
 *
 * @param always the schemas that apply to every value here
 * @param fromOuterBranches the schemas that apply only if an enclosing object matches a certain branch
 * @param entered the schemas in which one branch has been chosen already, so that their other branches do not apply
 */
record ApplicableSchemas(
        OmittedProperties omitted,
        Purpose purpose,
        List<Site> always,
        List<Site> fromOuterBranches,
        List<JsonNode> entered) {

    /** A schema from around a reference, whose flags also apply to the reference's target. */
    record Outsider(Identity schema, boolean appliesAlways) {}

    static ApplicableSchemas none(OmittedProperties omitted, Purpose purpose) {
        return new ApplicableSchemas(omitted, purpose, List.of(), List.of(), List.of());
    }

    /** Assumes that any schema of the document may apply. Then no property that is flagged anywhere stays required. */
    ApplicableSchemas widest() {
        return new ApplicableSchemas(
                omitted,
                purpose,
                List.of(),
                omitted.source().all().stream().filter(this::leadsToFlag).toList(),
                List.of());
    }

    /** These, and a schema that always applies, with its parts. */
    ApplicableSchemas with(Site schema) {
        return leadsToFlag(schema) ? withAll(List.of(schema)) : this;
    }

    ApplicableSchemas withAll(List<Site> schemas) {
        if (schemas.isEmpty()) {
            return this;
        }
        List<Site> more = new ArrayList<>(always);
        schemas.forEach(schema -> more.addAll(omitted.source().index().parts(schema)));
        more.removeIf(schema -> !leadsToFlag(schema));
        return new ApplicableSchemas(omitted, purpose, SchemaGraph.distinct(more), fromOuterBranches, entered);
    }

    /** What applies at {@code child}, which is directly inside {@code owner}: a branch, a property or the items. */
    ApplicableSchemas inside(Site owner, Site child) {
        String keyword = child.keyword();
        if (keyword.equals("allOf")) {
            return this;
        }
        if (Keywords.CONDITIONAL.contains(keyword)) {
            return inBranchOf(owner);
        }
        if (isEmpty()) {
            return none(omitted, purpose.under(keyword));
        }
        return new ApplicableSchemas(
                        omitted, purpose.under(keyword), List.of(), counterparts(conditional(), child), List.of())
                .withAll(counterparts(always, child));
    }

    /** What some schemas have for the same value as {@code child}, if that leads to a flag. */
    private List<Site> counterparts(List<Site> owners, Site child) {
        List<Site> found = new ArrayList<>(0);
        for (Site owner : owners) {
            found.addAll(
                    child.keyword().equals("properties")
                            ? omitted.source().index().schemasForProperty(child.name(), owner)
                            : List.of(Schemas.samePlaceAs(child, owner)));
        }
        found.removeIf(schema -> !leadsToFlag(schema));
        return found;
    }

    /** What applies in one branch of {@code owner}. */
    ApplicableSchemas inBranchOf(Site owner) {
        return new ApplicableSchemas(
                omitted,
                purpose,
                always,
                fromOuterBranches,
                Stream.concat(entered.stream(), Stream.of(owner.value())).toList());
    }

    boolean isEmpty() {
        return always.isEmpty() && fromOuterBranches.isEmpty();
    }

    /** The properties that no value has here. */
    Set<String> removed() {
        Set<String> names = new LinkedHashSet<>();
        always.forEach(schema -> names.addAll(omitted.of(schema, purpose)));
        if (!names.isEmpty()) {
            names.removeAll(kept());
        }
        return names;
    }

    /** The discriminators that stay, whatever their flags. */
    private Set<String> kept() {
        Set<String> names = new HashSet<>();
        always.forEach(schema -> names.addAll(omitted.kept(schema, purpose)));
        return names;
    }

    /** Those, and the discriminators of one schema that applies here. */
    Set<String> keptIn(Site schema) {
        Set<String> names = kept();
        names.addAll(omitted.kept(schema, purpose));
        return names;
    }

    /** Keys, and the properties that only some branches remove. They stay, but cannot be required. A patch requires none anyway. */
    Set<String> noLongerRequired() {
        Set<String> names = new HashSet<>();
        always.forEach(schema -> names.addAll(omitted.keys(schema, purpose)));
        if (purpose != Purpose.PATCH) {
            conditional().forEach(schema -> names.addAll(omitted.of(schema, purpose)));
        }
        return names;
    }

    /** The schemas that apply to only some of the values. */
    private List<Site> conditional() {
        List<Site> starts = new ArrayList<>(fromOuterBranches);
        for (Site schema : always) {
            if (entered.stream().noneMatch(owner -> owner == schema.value())) {
                starts.addAll(Schemas.under(Keywords.CONDITIONAL, schema));
            }
        }
        if (starts.isEmpty()) {
            return starts;
        }
        Set<JsonNode> unconditional = SchemaGraph.valuesOf(always);
        Predicate<Site> counts = schema -> leadsToFlag(schema) && !unconditional.contains(schema.value());
        starts.removeIf(counts.negate());
        return SchemaGraph.depthFirst(
                starts,
                schema -> omitted
                        .source()
                        .index()
                        .next(schema, Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH, Edge.CONSEQUENCE))
                        .stream()
                        .filter(counts)
                        .toList());
    }

    /** The schemas here that {@code other} lacks. A bare reference says nothing of its own, and does not count. */
    Set<Outsider> notIn(ApplicableSchemas other) {
        Set<JsonNode> known = SchemaGraph.valuesOf(other.always);
        known.addAll(SchemaGraph.valuesOf(other.fromOuterBranches));
        Set<JsonNode> unconditional = SchemaGraph.valuesOf(always);
        return Stream.concat(always.stream(), fromOuterBranches.stream())
                .filter(schema -> !known.contains(schema.value())
                        && !SourceSchemas.children(schema).isEmpty())
                .map(schema -> new Outsider(Identity.of(schema), unconditional.contains(schema.value())))
                .collect(Collectors.toSet());
    }

    private boolean leadsToFlag(Site schema) {
        return omitted.source().leadsToFlag(schema.value());
    }
}
