package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PatchConverter;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.SiblingKeys;
import org.openapiinterfaces.passes.internal.shared.patch.SwitchAnalysis;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;

/**
 * Decides which hand-written schemas need a derived copy for requests, and which for patches.
 *
 * <p>A schema needs a copy if deriving would change it, or change a schema that it leads to. Any other schema is used as it
 * is. That keeps the output small, and it is why a second run changes nothing.
 */
final class DerivationPlan {
    private static final Set<Edge> IN_PATCH =
            Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH, Edge.PROPERTY, Edge.ALTERNATIVE);

    private final Set<JsonNode> changedForResponses;
    private final Set<JsonNode> needRequestCopy;
    private final Set<JsonNode> needPatchCopy;
    private final Set<Demands> demandingCopy;
    private final Predicate<Site> isPatchAlready;

    DerivationPlan(
            OmittedProperties omitted,
            ExampleFilter examples,
            PatchSteps patches,
            List<SchemaUse> uses,
            DerivedNames names) {
        PatchRoles roles = patches.roles();
        DemandFinder demands = patches.demands();
        BiPredicate<Site, Purpose> losesSomething =
                (schema, purpose) -> omitted.change(schema, purpose) || examples.wouldChange(schema, purpose);
        SourceSchemas source = omitted.source();
        // Responses use the original. If it loses a write-only property there, requests need a copy that keeps it.
        Set<JsonNode> inResponses = source.reachedFrom(uses, purpose -> purpose == Purpose.RESPONSE);
        changedForResponses = source.leadingTo(
                schema -> inResponses.contains(schema.value()) && losesSomething.test(schema, Purpose.RESPONSE));
        needRequestCopy = source.leadingTo(schema -> losesSomething.test(schema, Purpose.REQUEST));
        needRequestCopy.addAll(changedForResponses);

        isPatchAlready =
                names.isNamedFor(Purpose.PATCH).or(schema -> schema.value().has(Patches.IS_PATCH));
        PatchConverter converter = new PatchConverter(source.index());
        Set<JsonNode> blocking = blockingASwitch(source.index(), roles);
        BiPredicate<Site, List<String>> changes = (schema, neverCleared) -> !isPatchAlready.test(schema)
                && (converter.wouldChange(schema, neverCleared)
                        || omitted.change(schema, Purpose.PATCH)
                        || blocking.contains(schema.value()));
        Function<Site, List<Site>> next =
                schema -> isPatchAlready.test(schema) ? List.of() : source.next(schema, IN_PATCH);
        needPatchCopy = SchemaGraph.reaching(schema -> changes.test(schema, List.of()), roles.reached(), next);
        demandingCopy = Demands.reaching(
                each -> changes.test(each.schema, each.own.neverCleared())
                        || next.apply(each.schema).stream()
                                .anyMatch(inner -> demands.next(each, inner) == Demands.NONE
                                        && needPatchCopy.contains(inner.value())),
                demands.all());
    }

    /** The schemas that would reject the nulls which a patch sends when it switches a value to another branch of a union. */
    private static Set<JsonNode> blockingASwitch(SchemaIndex index, PatchRoles roles) {
        SwitchAnalysis switches = new SwitchAnalysis(index);
        roles.reached().forEach(switches::add);
        // A union of interfaces can have members that refer to hand-written schemas.
        index.document().components("schemas").children().stream()
                .filter(schema -> Patches.isVariant(schema.value()))
                .forEach(variant -> Patches.eachPart(variant, switches::add));
        return SchemaGraph.valuesOf(switches.all().stream()
                .filter(SiblingKeys::blocksASwitch)
                .map(SiblingKeys::schema)
                .toList());
    }

    /** The schemas that must change in place because responses use them, and those that lead to one. */
    Set<JsonNode> changedForResponses() {
        return changedForResponses;
    }

    /**
     * The purpose of the copy that a place needs; empty if the schema serves as it is. A patch gets the copy for requests
     * if that is all that differs. Responses never get a copy.
     */
    Optional<Purpose> copyFor(Site schema, Purpose wanted, PatchNeeds needs) {
        Demands demands = needs.demands();
        boolean changes =
                demands == Demands.NONE ? needPatchCopy.contains(schema.value()) : demandingCopy.contains(demands);
        if (wanted == Purpose.PATCH
                && (changes || !needs.role().equals(PatchRole.PLAIN))
                && !isPatchAlready.test(schema)) {
            return Optional.of(Purpose.PATCH);
        }
        return wanted.getsCopy() && needRequestCopy.contains(schema.value())
                ? Optional.of(Purpose.REQUEST)
                : Optional.empty();
    }
}
