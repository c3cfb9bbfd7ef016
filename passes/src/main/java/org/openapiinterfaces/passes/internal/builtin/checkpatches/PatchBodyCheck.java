package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.builtin.checkpatches.BodyPlace.Evidence;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.patch.JsonBody;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.patch.Resemblance;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Reports the mistakes in the schema of a PATCH body. Each is reported once, with a small patch that shows it.
 *
 * <p>A finding is a warning where the evidence is direct: the body is plain JSON or a merge patch, and the GET on the same
 * path returns the resource. If it rests on a branch of a union, an envelope or another response, it is advice.
 */
final class PatchBodyCheck {

    /** A PATCH body requires a property, so a client cannot change the others alone. In a schema that only PATCH uses, this is advice. */
    static final Problem REQUIRES = Problem.warning(
            "patch-requires",
            "remove it from `required`, or use `--derive-patches`; if every patch must send it, add `x-patch-required: true`");

    /** A PATCH body has a {@code default}, so a generated client resets that property in every request. */
    static final Problem DEFAULT = Problem.warning(
            "patch-default", "remove the `default` from the patch, or derive the patch with `--derive-patches`");

    private final SchemaIndex index;
    private final ResourceComparison comparison;
    private final Map<String, Diagnostic> findings = new LinkedHashMap<>();
    private final Set<List<?>> compared = new HashSet<>();
    private final Set<List<?>> pairsInBody = new HashSet<>();
    private @Nullable PatchOnlySchemas patchOnly;
    private @Nullable IdentityHashMap<JsonNode, Set<String>> discriminatorNames;

    private PatchBodyCheck(SchemaIndex index) {
        this.index = index;
        this.comparison = new ResourceComparison(index);
    }

    static Collection<Diagnostic> findings(List<PatchBody> bodies, SchemaIndex index) {
        PatchBodyCheck check = new PatchBodyCheck(index);
        for (PatchBody body : bodies) {
            Evidence evidence = body.isReturnedByGet() ? Evidence.BODY_AND_RESOURCE : Evidence.BODY;
            boolean isUsualJson = MediaTypes.isPlainJson(body.mediaType()) || MediaTypes.isMergePatch(body.mediaType());
            check.pairsInBody.clear();
            check.checkObject(new BodyPlace(
                    body,
                    new CombinedSchema(index, List.of(body.schema())),
                    body.resource(),
                    List.of(),
                    isUsualJson ? evidence : Evidence.NEITHER));
        }
        return check.findings.values();
    }

    private void checkObject(BodyPlace given) {
        CombinedSchema object = given.schema();
        if (object.objectRules().isEmpty()) {
            return;
        }
        boolean isDerived = object.anyPart(part -> Patches.isTop(part.value()));
        BodyPlace place =
                isDerived ? new BodyPlace(given.body(), object, given.stored(), given.path(), Evidence.DERIVED) : given;
        // A patch that is derived from the resource's own schema cannot contradict it.
        if (object.anyPart(part -> Patches.isVariant(part.value())
                        || (!isDerived && part.value().has(Patches.IS_PATCH)))
                || (isDerived && object.isCopyOf(place.stored().schema()))
                || object.isReadOnly()
                || object.anyPart(part -> !Schemas.mayBe("object", part.value()))
                || !noteIfNew(place)) {
            return;
        }
        checkRequired(place);

        CombinedSchema stored = place.stored().schema();
        Set<String> names = object.propertyNames();
        Set<String> storedNames = stored.propertyNames();
        boolean isMatched = Resemblance.matches(object, stored);
        boolean isMatchedDirectly = Resemblance.shareHalf(names, storedNames);
        for (String name : names) {
            CombinedSchema offered = object.property(name);
            Evidence evidence = isMatchedDirectly && storedNames.contains(name)
                    ? place.evidence()
                    : place.evidence().atMost(Evidence.BODY);
            BodyPlace property = place.below(
                    name,
                    offered,
                    isMatched
                            ? place.stored().property(name, offered)
                            : place.stored().unknown(),
                    ResourceComparison.hasReadOnlyPart(offered) ? evidence.atMost(Evidence.NEITHER) : evidence);
            checkProperty(property, name, place);
            checkObject(property);
        }
        checkObject(place.below("key", object.otherProperties(), place.stored().otherProperties(), place.evidence()));
        for (Site part : object.parts()) {
            List<Site> branches = Schemas.nonNullBranches(part);
            if (branches.size() > 1) {
                branches.forEach(branch -> checkObject(new BodyPlace(
                        place.body(),
                        new CombinedSchema(index, List.of(branch)),
                        place.stored().inBranch(part, branch),
                        place.path(),
                        place.evidence().atMost(Evidence.NEITHER))));
            }
        }
    }

    private void checkProperty(BodyPlace property, String name, BodyPlace owner) {
        List<Finding> found = defaults(property);
        if (!property.stored().schema().declared().isEmpty()
                && !owner.stored().schema().parts().isEmpty()) {
            comparison
                    .compare(property, name, owner.stored())
                    .filter(unused -> !isDiscriminator(owner.stored().schema(), name))
                    .ifPresent(found::add);
        }
        // The exceptions come last, because to find the discriminators takes a walk over the whole document.
        if (!found.isEmpty()
                && !property.schema().isReadOnly()
                && !isDiscriminator(owner.schema(), name)
                && !owner.schema().collect(NotClauses::rejectedKeys).contains(name)) {
            found.forEach(this::report);
        }
    }

    /** Recursive schemas can combine in exponentially many ways, so a combination is checked only if it has a new pair. */
    private boolean noteIfNew(BodyPlace place) {
        List<Identity> own = place.schema().objectRules();
        if (!compared.add(List.of(
                own,
                place.stored().key(),
                place.body().mediaType(),
                place.body().pathParameters(),
                place.evidence()))) {
            return false;
        }
        List<Identity> others = Stream.concat(own.stream(), place.stored().schema().objectRules().stream())
                .toList();
        boolean isNew = false;
        for (Identity part : own) {
            for (Identity other : others) {
                isNew |= pairsInBody.add(List.of(part, other, place.evidence()));
            }
        }
        return isNew;
    }

    private void checkRequired(BodyPlace place) {
        if (place.evidence() == Evidence.DERIVED) {
            return;
        }
        CombinedSchema object = place.schema();
        Set<String> all = object.propertyNames();
        all.addAll(object.requiredNames());
        // A patch that omits the only property would change nothing, so requiring that one does no harm.
        if (all.size() < 2) {
            return;
        }
        for (Site part : object.parts()) {
            List<String> names = Schemas.required(part.value()).stream()
                    .filter(name -> !mayBeRequired(name, part, place))
                    .toList();
            if (!names.isEmpty()) {
                boolean isDirect = place.evidence() != Evidence.NEITHER
                        && !isPatchOnly(part)
                        && !names.stream().map(object::property).allMatch(ResourceComparison::hasReadOnlyPart);
                report(new Finding(
                        helping(
                                REQUIRES,
                                "remove it from `required`; if every patch must send it, add `x-patch-required: true`",
                                place),
                        isDirect,
                        part.value().get("required"),
                        "the patch requires `" + String.join("`, `", names) + "`, so it rejects "
                                + place.sample(Nodes.object(part.value()))));
            }
        }
    }

    /** A constant says what kind of object this is, as a discriminator does. */
    private boolean mayBeRequired(String name, Site part, BodyPlace place) {
        CombinedSchema property = place.schema().property(name);
        return isDiscriminator(place.schema(), name)
                || isDiscriminator(place.stored().schema(), name)
                || property.anyPart(each -> Schemas.values(each.value()).size() == 1)
                || comparison.isMarked(property)
                || property.isReadOnly()
                || (RequiredInPatch.isIdentifierOrArgument(
                                name, property, place.stored(), place.body().pathParameters())
                        && isPatchOnly(part));
    }

    private boolean isPatchOnly(Site schema) {
        if (patchOnly == null) {
            patchOnly = PatchOnlySchemas.in(index);
        }
        return patchOnly.contains(schema);
    }

    private List<Finding> defaults(BodyPlace property) {
        List<Finding> found = new ArrayList<>();
        for (Site part : property.schema().parts()) {
            JsonNode value = part.value().get("default");
            if (value != null && property.evidence() != Evidence.DERIVED) {
                found.add(new Finding(
                        helping(DEFAULT, "remove the `default` from the patch", property),
                        property.evidence() != Evidence.NEITHER,
                        value,
                        "a generated client sends this default even if its caller never set the property: "
                                + property.sample(value)));
            }
        }
        return found;
    }

    private boolean isDiscriminator(CombinedSchema object, String name) {
        if (discriminatorNames == null) {
            discriminatorNames =
                    index.discriminators().namesByPart(Output.schemasWith(index.document(), "discriminator"));
        }
        IdentityHashMap<JsonNode, Set<String>> names = discriminatorNames;
        return object.parts().stream()
                .anyMatch(part -> names.getOrDefault(part.value(), Set.of()).contains(name));
    }

    /** No flag derives a patch for a vendor's media type, so the help for one must name none. */
    private Problem helping(Problem problem, String withoutFlag, BodyPlace place) {
        return JsonBody.isPlainJson(place.body().json().content(), index)
                        || MediaTypes.isMergePatch(place.body().mediaType())
                ? problem
                : new Problem(problem.code(), problem.severity(), withoutFlag);
    }

    /** Variants are copies, so a keyword is known by where it was written. A warning replaces advice about the same one. */
    private void report(Finding finding) {
        findings.merge(
                finding.problem().code() + Nodes.keyPosition(finding.keyword()),
                finding.diagnostic(),
                (first, later) -> later.failsStrictRun() && !first.failsStrictRun() ? later : first);
    }
}
