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
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.Discriminators;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.RepeatCounter;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.tree.Nodes;

/**
 * Points the references in a derived schema at the derived schemas of their targets, and adds those to the document when they are first
 * needed. A reference gets one of three things:
 *
 * <ul>
 *   <li>Its original target, if deriving would not change that.
 *   <li>The <i>shared</i> derived schema, such as {@code UserInput}, which all ordinary references use.
 *   <li>A <i>private copy</i>, if the schemas around the reference remove more from the target than its own flags do. That copy is
 *       written inline. It becomes a component if it is recursive, is repeated often, or is named by a discriminator.
 * </ul>
 */
final class ReferenceRedirector {
    /** Recursive schemas combine {@code readOnly} or {@code writeOnly} in too many ways to derive them exactly. */
    static final Problem APPROXIMATED = Problem.advice(
            "derivation-approximated",
            "put `readOnly` and `writeOnly` in the shared schema itself, not in the schemas around it");

    /** A private copy can need further ones. After this many of the same schemas, the rest are approximated. */
    private static final int MOST_EXACT_REPEATS = 64;

    private final OmittedProperties omitted;
    private final SourceSchemas source;
    private final DerivationPlan plan;
    private final PatchSteps patches;
    private final DerivedComponents components;
    private final RootPointers pointers;
    private final Reporter reporter;
    private final Set<JsonNode> beingInlined = Nodes.identitySet();
    private final List<Site> usedUnchanged = new ArrayList<>();

    ReferenceRedirector(
            OmittedProperties omitted,
            DerivationPlan plan,
            PatchSteps patches,
            DerivedComponents components,
            RootPointers pointers,
            Reporter reporter) {
        this.omitted = omitted;
        this.source = omitted.source();
        this.plan = plan;
        this.patches = patches;
        this.components = components;
        this.pointers = pointers;
        this.reporter = reporter;
    }

    /** The hand-written schemas that derived requests still refer to. Their write-only properties must stay. */
    List<Site> usedUnchanged() {
        return usedUnchanged;
    }

    /** Redirects the discriminator's mapping and the reference of one copy. {@code deriver} fills in each new schema. */
    void redirect(ObjectNode copy, Site original, Setting setting, SchemaDeriver deriver) {
        if (copy.get("discriminator") instanceof ObjectNode discriminator) {
            redirectMapping(discriminator, original, setting, deriver);
        }
        source.target(original)
                .ifPresent(target -> redirectReference(
                        copy,
                        original,
                        target,
                        setting.with(setting.applicable(), patches.needsOfTarget(original, target, setting.needs())),
                        deriver));
    }

    private void redirectReference(
            ObjectNode copy, Site referrer, Site target, Setting setting, SchemaDeriver deriver) {
        boolean needsName = Keywords.ALTERNATIVES.contains(referrer.keyword())
                && referrer.owner().orElseThrow().value().has("discriminator");
        boolean isPrivate = ExtraRemovals.existIn(target, setting.applicable());
        Setting inner = isPrivate ? setting.inPrivateCopy() : setting;
        if (isPrivate
                && !needsName
                && !beingInlined.contains(target.value())
                && inner.tryCopy(target, RepeatCounter.MOST_INLINE)) {
            inline(copy, target, inner, deriver);
        } else {
            String key = copy.has("$ref") ? "$ref" : InterfaceReference.KEY;
            Optional<String> derived = isPrivate
                    ? Optional.of(privateComponent(target, referrer, inner, deriver))
                    : sharedComponent(target, referrer, inner, deriver);
            derived.ifPresent(pointer -> Nodes.replaceKey(copy, key, "$ref", pointers.text(pointer, copy.path(key))));
        }
    }

    private void inline(ObjectNode referrer, Site target, Setting setting, SchemaDeriver deriver) {
        ObjectNode copy = (ObjectNode) copyForElsewhere(target);
        referrer.remove(List.of("$ref", InterfaceReference.KEY));
        if (referrer.isEmpty()) {
            copy = referrer.setAll(copy);
        } else {
            SchemaEdits.addToAllOf(referrer, copy);
        }
        beingInlined.add(target.value());
        deriver.edit(copy, target, setting);
        beingInlined.remove(target.value());
    }

    /** An implicit mapping uses a schema's name, which a derived schema does not have. So if one is derived, all are written out. */
    private void redirectMapping(ObjectNode discriminator, Site union, Setting setting, SchemaDeriver deriver) {
        Function<Site, Optional<String>> derive = target -> {
            Setting inBranch = setting.with(
                    setting.applicable().inBranchOf(union), patches.needsOfAlternative(union, target, setting.needs()));
            return ExtraRemovals.existIn(target, inBranch.applicable())
                    ? Optional.of(privateComponent(target, union, inBranch.inPrivateCopy(), deriver))
                    : sharedComponent(target, union, inBranch, deriver);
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

    /** The pointer to the shared derived schema; empty if the original serves. */
    private Optional<String> sharedComponent(Site target, Site referrer, Setting setting, SchemaDeriver deriver) {
        PatchNeeds needs = needsOfComponent(target, setting);
        Optional<Purpose> needed = plan.copyFor(target, setting.purpose(), needs);
        if (needed.isEmpty() && setting.purpose().getsCopy()) {
            usedUnchanged.add(target);
        }
        return needed.map(purpose -> {
            boolean isUsual = purpose != Purpose.PATCH || patches.getsUsualName(target, needs);
            return component(
                    target,
                    isUsual ? Optional.empty() : Optional.of(referrer),
                    Setting.alone(omitted, purpose, needs),
                    deriver);
        });
    }

    /** The pointer to a private copy. */
    private String privateComponent(Site target, Site referrer, Setting asked, SchemaDeriver deriver) {
        Setting setting = asked.with(asked.applicable(), needsOfComponent(target, asked));
        if (components.pointerTo(keyOf(target, setting)).isEmpty() && !setting.tryCopy(target, MOST_EXACT_REPEATS)) {
            reporter.report(
                    APPROXIMATED.at(
                            target.position(),
                            "`readOnly` and `writeOnly` combine in too many ways here, so some derived schemas make such properties optional and do not remove them"));
            setting = setting.with(setting.applicable().widest(), setting.needs());
        }
        return component(target, Optional.of(referrer), setting, deriver);
    }

    private PatchNeeds needsOfComponent(Site target, Setting setting) {
        return setting.purpose() == Purpose.PATCH ? patches.needsOfComponent(target, setting.needs()) : PatchNeeds.NONE;
    }

    private DerivedComponents.Key keyOf(Site target, Setting setting) {
        Set<ApplicableSchemas.Outsider> outsiders = setting.applicable().isEmpty()
                ? Set.of()
                : setting.applicable()
                        .notIn(ApplicableSchemas.none(omitted, setting.purpose())
                                .with(target));
        return new DerivedComponents.Key(Identity.of(target), setting.purpose(), setting.needs(), outsiders);
    }

    private String component(Site target, Optional<Site> namedAfter, Setting setting, SchemaDeriver deriver) {
        DerivedComponents.Key key = keyOf(target, setting);
        if (components.pointerTo(key).isEmpty()) {
            JsonNode copy = copyForElsewhere(target);
            // Added before it is edited, because it may refer to itself.
            components.add(key, target, copy, namedAfter);
            deriver.edit(copy, target, setting);
            // After hiding, a schema still counts as hand-written, since requests and patches are derived from it.
            if (copy instanceof ObjectNode schema && key.purpose() != Purpose.PUBLIC) {
                schema.put(WorkingKeys.DERIVED, true);
            }
            if (copy instanceof ObjectNode schema && key.purpose() == Purpose.PATCH) {
                patches.markComponent(schema, target, key.needs());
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
}
