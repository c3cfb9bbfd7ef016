package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.Discriminators;
import org.openapiinterfaces.passes.internal.shared.model.OneOfRelaxer;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.CompleteObjectRules;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.schema.Hoisting;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RepeatCounter;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Derives one schema for one {@link Purpose}. It copies the schema, removes the flagged properties from the copy, and points
 * each reference at the derived schema of its target, which it makes in the same way. For a request:
 *
 * <pre>
 * properties:                                   properties:
 *   id: {readOnly: true}                becomes   owner: {$ref: "#/components/schemas/UserInput"}
 *   owner: {$ref: "#/components/schemas/User"}
 * </pre>
 *
 * <p>The original is never changed, so the index stays valid. A patch is only marked here, and {@code merge-patch} later makes
 * it partial.
 */
final class SchemaDeriver {

    /** Recursive schemas combine {@code readOnly} or {@code writeOnly} in too many ways to derive them exactly. */
    static final Problem APPROXIMATED = Problem.advice(
            "derivation-approximated",
            "put `readOnly` and `writeOnly` in the shared schema itself, not in the schemas around it");

    /** A copy for one place can need further such copies. After this many of the same schemas, the rest are approximated. */
    private static final int MOST_EXACT_REPEATS = 64;

    /** Where a schema is being derived. Inside a private copy, {@code repeats} counts the further copies that it needs. */
    private record Place(
            ApplicableSchemas applicable, PatchRole role, Demands demands, Optional<RepeatCounter> repeats) {
        Place with(ApplicableSchemas other, PatchRole otherRole) {
            return new Place(other, otherRole, demands, repeats);
        }

        Place inPrivateCopy() {
            return repeats.isPresent() ? this : new Place(applicable, role, demands, Optional.of(new RepeatCounter()));
        }

        boolean tryCopy(Site target, int mostRepeats) {
            return repeats.orElseThrow().tryCopy(target.value(), mostRepeats);
        }
    }

    private final SourceSchemas source;
    private final OmittedProperties omitted;
    private final DiscriminatorValues discriminatorValues;
    private final PatchRoles roles;
    private final DemandFinder demands;
    private final DerivationPlan plan;
    private final DerivedComponents components;
    private final RootPointers pointers;
    private final ExampleFilter examples;
    private final Reporter reporter;

    private final Set<JsonNode> beingInlined = Nodes.identitySet();
    private final List<Site> usedUnchanged = new ArrayList<>();
    private final Set<JsonNode> withFewerConditions = Nodes.identitySet();
    private final List<JsonNode> withSimilarBranches = new ArrayList<>();

    SchemaDeriver(
            OmittedProperties omitted,
            List<SchemaUse> uses,
            DemandFinder demands,
            DerivedComponents components,
            RootPointers pointers,
            ExampleFilter examples,
            Reporter reporter) {
        this.source = omitted.source();
        this.omitted = omitted;
        this.discriminatorValues = new DiscriminatorValues(source);
        this.roles = new PatchRoles(source, uses, discriminatorValues);
        this.demands = demands;
        this.plan = new DerivationPlan(omitted, roles, demands, uses, components.names());
        this.components = components;
        this.pointers = pointers;
        this.examples = examples;
        this.reporter = reporter;
    }

    DerivationPlan plan() {
        return plan;
    }

    PatchRoles roles() {
        return roles;
    }

    /** The hand-written schemas that derived requests still refer to. Their write-only properties must stay. */
    List<Site> usedUnchanged() {
        return usedUnchanged;
    }

    /** A derived copy that is meant to take the original's place. */
    JsonNode derive(Site original, Purpose purpose, PatchRole role, Demands demanded) {
        JsonNode copy = original.value().deepCopy();
        edit(copy, original, new Place(ApplicableSchemas.none(omitted, purpose), role, demanded, Optional.empty()));
        if (role instanceof PatchRole.Envelope envelope
                && copy instanceof ObjectNode schema
                && !isOnlyAReference(schema)) {
            requireKey(schema, envelope);
        }
        return copy;
    }

    private static void requireKey(ObjectNode schema, PatchRole.Envelope envelope) {
        WorkingKeys.addNames(schema, WorkingKeys.STILL_REQUIRED, List.of(envelope.key()));
        WorkingKeys.addNames(schema, WorkingKeys.NEVER_CLEARED, List.of(envelope.key()));
    }

    private static boolean isOnlyAReference(JsonNode schema) {
        return schema.has("$ref")
                || (schema.path("allOf").size() == 1
                        && schema.get("allOf").path(0).has("$ref"));
    }

    /** Turns {@code oneOf} into {@code anyOf} where the removals have made that necessary. Call it when all is in place. */
    void relaxOneOfs() {
        if (!withFewerConditions.isEmpty() || !withSimilarBranches.isEmpty()) {
            SchemaIndex index = source.index();
            index.refresh();
            OneOfRelaxer relaxer = new OneOfRelaxer(index, Output.allSchemas(index.document()));
            withSimilarBranches.forEach(schema -> relaxer.noteWidenedBranches(schema, OneOfRelaxer.Gain.ANY_VALUES));
            relaxer.noteWidened(schema -> withFewerConditions.contains(schema.value()))
                    .relax(overlapping -> Hoisting.hoistBranches(index.document(), overlapping, Set.of("oneOf")));
        }
    }

    /** Walks a copy beside its original. Questions are asked about the original, and edits are made to the copy. */
    private void edit(JsonNode value, Site original, Place place) {
        if (!(value instanceof ObjectNode copy)) {
            return;
        }
        ApplicableSchemas applicable = place.applicable().with(original);
        boolean isPatch = applicable.purpose() == Purpose.PATCH;
        boolean leadsToFlags = !applicable.always().isEmpty();
        if (isPatch && Schemas.mayBe("object", copy)) {
            // Done now, so that nothing is derived for a schema that only these rules refer to.
            CompleteObjectRules.remove(copy);
        }
        removeIgnoredKeys(copy, original, applicable.purpose());
        // The branches of a patch are checked later, when it is partial.
        if (leadsToFlags && !isPatch && copy.has("oneOf") && BranchDifferences.existIn(original, applicable)) {
            withSimilarBranches.add(copy);
        }
        examples.filterIn(copy, original, applicable);
        removeProperties(copy, original, applicable);
        if (isPatch) {
            place.demands().writeTo(copy);
            if (copy.has("required") && demands.isPatchOnly(original)) {
                copy.put(WorkingKeys.PATCH_ONLY, true);
            }
        }
        Site copySite = Site.root(Kind.SCHEMA, copy);
        for (Site child : SourceSchemas.children(original)) {
            PatchRole role = isPatch ? roles.ofChild(original, child, place.role()) : PatchRole.PLAIN;
            edit(
                    Schemas.samePlaceAs(child, copySite).value(),
                    child,
                    moveTo(child, place, applicable.inside(original, child), role));
        }
        if (leadsToFlags && ConditionRemover.remove(copy, original, applicable)) {
            withFewerConditions.add(copy);
        }
        redirectMapping(copy, original, place.with(applicable, PatchRole.PLAIN));
        source.target(original)
                .ifPresent(target -> redirectReference(
                        copy,
                        original,
                        target,
                        moveTo(target, place, applicable, roles.ofTarget(original, place.role()))));
    }

    private Place moveTo(Site schema, Place from, ApplicableSchemas applicable, PatchRole role) {
        Demands next = applicable.purpose() == Purpose.PATCH ? demands.next(from.demands(), schema) : Demands.NONE;
        return new Place(applicable, role, next, from.repeats());
    }

    /** 3.0 ignores the keywords beside {@code $ref}. A derived schema is later rewritten in a way that would activate them. */
    private void removeIgnoredKeys(ObjectNode copy, Site original, Purpose purpose) {
        if (copy.size() > 1
                && copy.has("$ref")
                && purpose.getsCopy()
                && source.index().document().version() == OpenApiVersion.V3_0
                && !WorkingKeys.isInVariant(original)) {
            copy.remove(Nodes.keys(copy).stream()
                    .filter(key -> !key.equals("$ref") && !key.equals("nullable") && !Keywords.isAnnotation(key))
                    .toList());
        }
    }

    private void removeProperties(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        Purpose purpose = applicable.purpose();
        if (purpose == Purpose.PUBLIC) {
            PropertyRemover.removeOtherMentions(copy, applicable.removed());
        }
        if (!Keywords.anyIn(copy, Keywords.ABOUT_OBJECTS)) {
            return;
        }
        Set<String> kept = applicable.kept();
        kept.addAll(omitted.kept(original, purpose));
        Set<String> names = applicable.removed();
        names.removeAll(kept);
        List<String> removed = PropertyRemover.remove(copy, names, applicable.noLongerRequired());
        for (String discriminator : kept) {
            if (purpose.getsCopy() && copy.path("properties").get(discriminator) instanceof ObjectNode property) {
                property.remove("readOnly");
            }
        }
        for (String name : purpose == Purpose.PATCH ? source.flagged(original, Purpose.REQUEST) : List.<String>of()) {
            // Generated clients do not send a read-only property, but this one has `x-patch-required`.
            if (!kept.contains(name) && copy.path("properties").get(name) instanceof ObjectNode property) {
                property.put("readOnly", false);
            }
        }
        // A patch must reject a removed property, even if it is open, or is opened later for a union.
        if (purpose == Purpose.PATCH && Schemas.closingKeyword(copy).isEmpty()) {
            removed.forEach(name -> NotClauses.rejectKey(copy, name));
        } else if (purpose == Purpose.PATCH) {
            WorkingKeys.addNames(copy, WorkingKeys.LEFT_OUT, removed);
        }
    }

    /** A place that removes more than its target's own flags do needs a private copy, which is inlined if possible. */
    private void redirectReference(ObjectNode copy, Site referrer, Site target, Place place) {
        boolean needsName = Keywords.ALTERNATIVES.contains(referrer.keyword())
                && referrer.owner().orElseThrow().value().has("discriminator");
        boolean isPrivate = ExtraRemovals.existIn(target, place.applicable());
        Place inner = isPrivate ? place.inPrivateCopy() : place;
        if (isPrivate
                && !needsName
                && !beingInlined.contains(target.value())
                && inner.tryCopy(target, RepeatCounter.MOST_INLINE)) {
            inline(copy, target, inner);
        } else {
            String key = copy.has("$ref") ? "$ref" : InterfaceReference.KEY;
            Optional<String> derived = isPrivate
                    ? Optional.of(privateComponent(target, referrer, inner))
                    : sharedComponent(target, referrer, inner);
            derived.ifPresent(pointer -> Nodes.replaceKey(copy, key, "$ref", pointers.text(pointer, copy.path(key))));
        }
    }

    private void inline(ObjectNode referrer, Site target, Place place) {
        ObjectNode copy = (ObjectNode) copyForElsewhere(target);
        referrer.remove(List.of("$ref", InterfaceReference.KEY));
        if (referrer.isEmpty()) {
            copy = referrer.setAll(copy);
        } else {
            SchemaEdits.addToAllOf(referrer, copy);
        }
        beingInlined.add(target.value());
        edit(copy, target, place);
        beingInlined.remove(target.value());
    }

    /** An implicit mapping uses a schema's name, which a derived schema does not have. So if one is derived, all are written out. */
    private void redirectMapping(ObjectNode copy, Site union, Place place) {
        if (!(copy.get("discriminator") instanceof ObjectNode discriminator)) {
            return;
        }
        Function<Site, Optional<String>> derive = target -> {
            Place inBranch =
                    moveTo(target, place, place.applicable().inBranchOf(union), roles.ofAlternative(union, target));
            return ExtraRemovals.existIn(target, inBranch.applicable())
                    ? Optional.of(privateComponent(target, union, inBranch.inPrivateCopy()))
                    : sharedComponent(target, union, inBranch);
        };
        Discriminators discriminators = source.index().discriminators();
        Map<String, Site> alternatives = new LinkedHashMap<>(discriminators.byValue(union));
        alternatives.values().removeIf(target -> !source.contains(target));
        if (alternatives.values().stream()
                .anyMatch(target -> derive.apply(target).isPresent())) {
            alternatives.forEach((value, target) -> Nodes.objectAt(discriminator, "mapping")
                    .set(value, pointers.text(derive.apply(target).orElse(target.pointer()), discriminator)));
        }
        discriminators
                .fallback(union)
                .filter(source::contains)
                .flatMap(derive)
                .ifPresent(pointer -> discriminator.set("defaultMapping", pointers.text(pointer, discriminator)));
    }

    /** Makes the derived schema that all ordinary references share, and returns its pointer; empty if the original serves. */
    private Optional<String> sharedComponent(Site target, Site referrer, Place place) {
        Purpose wanted = place.applicable().purpose();
        PatchRole served = wanted == Purpose.PATCH ? roles.roleOfCopy(target, place.role()) : PatchRole.PLAIN;
        Optional<Purpose> needed = plan.copyFor(target, wanted, served, place.demands());
        if (needed.isEmpty() && wanted.getsCopy()) {
            usedUnchanged.add(target);
        }
        return needed.map(purpose -> {
            PatchRole role = purpose == Purpose.PATCH ? served : PatchRole.PLAIN;
            Demands demanded = purpose == Purpose.PATCH ? place.demands() : Demands.NONE;
            boolean isUsual = purpose != Purpose.PATCH
                    || (roles.getsUsualName(target, role) && demanded == demands.usual(target));
            Optional<Site> namedAfter = isUsual ? Optional.empty() : Optional.of(referrer);
            return component(
                    target,
                    namedAfter,
                    Set.of(),
                    new Place(ApplicableSchemas.none(omitted, purpose), role, demanded, Optional.empty()));
        });
    }

    /** Makes a derived schema that also obeys the flags around one reference, and returns its pointer. */
    private String privateComponent(Site target, Site referrer, Place place) {
        ApplicableSchemas applicable = place.applicable();
        PatchRole role =
                applicable.purpose() == Purpose.PATCH ? roles.roleOfCopy(target, place.role()) : PatchRole.PLAIN;
        DerivedComponents.Key exact = new DerivedComponents.Key(
                Identity.of(target), applicable.purpose(), role, place.demands(), outsiders(target, applicable));
        if (components.pointerTo(exact).isEmpty() && !place.tryCopy(target, MOST_EXACT_REPEATS)) {
            reporter.report(
                    APPROXIMATED.at(
                            target.position(),
                            "`readOnly` and `writeOnly` combine in too many ways here, so some derived schemas make such properties optional and do not remove them"));
            applicable = applicable.widest();
        }
        return component(target, Optional.of(referrer), outsiders(target, applicable), place.with(applicable, role));
    }

    private Set<ApplicableSchemas.Outsider> outsiders(Site target, ApplicableSchemas applicable) {
        return applicable.notIn(
                ApplicableSchemas.none(omitted, applicable.purpose()).with(target));
    }

    private String component(
            Site target, Optional<Site> namedAfter, Set<ApplicableSchemas.Outsider> outsiders, Place place) {
        DerivedComponents.Key key = new DerivedComponents.Key(
                Identity.of(target), place.applicable().purpose(), place.role(), place.demands(), outsiders);
        if (components.pointerTo(key).isEmpty()) {
            JsonNode copy = copyForElsewhere(target);
            // Added before it is edited, because it may refer to itself.
            components.add(key, target, copy, namedAfter);
            edit(copy, target, place);
            if (copy instanceof ObjectNode schema) {
                mark(schema, target, key);
            }
        }
        return components.pointerTo(key).orElseThrow();
    }

    /** References to the original's {@code $defs} go on pointing there, so the copy does not need them. */
    private JsonNode copyForElsewhere(Site original) {
        JsonNode copy = pointers.copy(original);
        if (copy instanceof ObjectNode schema) {
            schema.remove(List.of(WorkingKeys.VARIANT, WorkingKeys.FROM));
        }
        Site.root(Kind.SCHEMA, copy).each(Kind.SCHEMA, schema -> Keywords.DEFINITIONS.forEach(schema.node()::remove));
        return copy;
    }

    private void mark(ObjectNode schema, Site original, DerivedComponents.Key key) {
        // After hiding, the schema still counts as hand-written, since requests and patches are derived from it.
        if (key.purpose() != Purpose.PUBLIC) {
            schema.put(WorkingKeys.DERIVED, true);
        }
        if (key.role() instanceof PatchRole.Envelope envelope) {
            requireKey(schema, envelope);
        }
        if (key.purpose() == Purpose.PATCH) {
            schema.put(WorkingKeys.PARTIAL, true);
        }
        if (key.role() instanceof PatchRole.Alternative alternative
                && source.index().propertyNames(original).contains(alternative.discriminator())) {
            schema.put(WorkingKeys.DISCRIMINATOR, alternative.discriminator());
            discriminatorValues.listIn(schema, original, alternative.discriminator());
        }
    }
}
