package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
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
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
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
import org.openapiinterfaces.passes.internal.shared.patch.StoredValue;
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

    /** A PATCH body accepts {@code null} for a property that the resource must have. */
    static final Problem CLEARS_REQUIRED =
            Problem.warning("patch-clears-required", "change the PATCH schema so that it rejects null here");

    /** A PATCH body offers a property that is read-only in the resource. */
    static final Problem SETS_READ_ONLY =
            Problem.warning("patch-sets-read-only", "remove the property from the patch, or mark it `readOnly`");

    /** A merge patch rejects {@code null} for an optional property, so a client cannot remove it. */
    static final Problem CANNOT_CLEAR = Problem.warning(
            "patch-cannot-clear", "change the PATCH schema so that it accepts null here, or use `--derive-patches`");

    /** One value in a body: its schema, the value that it changes, and the keys that lead to it. */
    private record Place(
            PatchBody body, CombinedSchema schema, StoredValue stored, List<String> path, Evidence evidence) {
        Place below(String key, CombinedSchema inner, StoredValue innerStored, Evidence innerEvidence) {
            return new Place(
                    body,
                    inner,
                    innerStored,
                    Stream.concat(path.stream(), Stream.of(key)).toList(),
                    innerEvidence);
        }

        String sample(JsonNode value) {
            return "`" + SamplePatches.of(path, value) + "`";
        }
    }

    /** What is known directly at a place. Each constant knows more than the one before. */
    private enum Evidence {
        /** The body is a patch that this run has derived. Only what its resource forbids can be wrong with it. */
        DERIVED,
        NEITHER,
        BODY,
        BODY_AND_RESOURCE;

        Evidence atMost(Evidence other) {
            return compareTo(other) < 0 ? this : other;
        }
    }

    private final SchemaIndex index;
    private final Map<String, Diagnostic> findings = new LinkedHashMap<>();
    private final Set<List<?>> compared = new HashSet<>();
    private final Set<List<?>> pairsInBody = new HashSet<>();
    private @Nullable PatchOnlySchemas patchOnly;
    private @Nullable IdentityHashMap<JsonNode, Set<String>> discriminatorNames;

    private PatchBodyCheck(SchemaIndex index) {
        this.index = index;
    }

    static Collection<Diagnostic> findings(List<PatchBody> bodies, SchemaIndex index) {
        PatchBodyCheck check = new PatchBodyCheck(index);
        for (PatchBody body : bodies) {
            Evidence evidence = body.isReturnedByGet() ? Evidence.BODY_AND_RESOURCE : Evidence.BODY;
            boolean isUsualJson = MediaTypes.isPlainJson(body.mediaType()) || MediaTypes.isMergePatch(body.mediaType());
            check.pairsInBody.clear();
            check.checkObject(new Place(
                    body,
                    new CombinedSchema(index, List.of(body.schema())),
                    body.resource(),
                    List.of(),
                    isUsualJson ? evidence : Evidence.NEITHER));
        }
        return check.findings.values();
    }

    private void checkObject(Place given) {
        CombinedSchema object = given.schema();
        boolean isDerived = object.anyPart(part -> Patches.isTop(part.value()));
        Place place =
                isDerived ? new Place(given.body(), object, given.stored(), given.path(), Evidence.DERIVED) : given;
        if (object.anyPart(part -> Patches.isVariant(part.value())
                        || (!isDerived && part.value().has(Patches.IS_PATCH)))
                || object.isReadOnly()
                || object.objectRules().isEmpty()
                || object.anyPart(part -> !Schemas.mayBe("object", part.value()))
                || !noteIfNew(place)) {
            return;
        }
        checkRequired(place);
        CombinedSchema stored = place.stored().schema();
        boolean isMatched = Resemblance.matches(object, stored);
        boolean isMatchedDirectly = Resemblance.shareHalf(object.propertyNames(), stored.propertyNames());
        for (String name : object.propertyNames()) {
            CombinedSchema offered = object.property(name);
            Evidence evidence = isMatchedDirectly && stored.propertyNames().contains(name)
                    ? place.evidence()
                    : place.evidence().atMost(Evidence.BODY);
            Place property = place.below(
                    name,
                    offered,
                    isMatched
                            ? place.stored().property(name, offered)
                            : place.stored().unknown(),
                    hasReadOnlyPart(offered) ? evidence.atMost(Evidence.NEITHER) : evidence);
            if (!offered.isReadOnly()
                    && !isDiscriminator(object, name)
                    && !object.collect(NotClauses::rejectedKeys).contains(name)) {
                checkDefault(property);
                if (!property.stored().schema().declared().isEmpty()
                        && !isDiscriminator(stored, name)
                        && !stored.parts().isEmpty()) {
                    compare(property, name, place.stored());
                }
            }
            checkObject(property);
        }
        checkObject(place.below("key", object.otherProperties(), place.stored().otherProperties(), place.evidence()));
        for (Site part : object.parts()) {
            List<Site> branches = Schemas.nonNullBranches(part);
            if (branches.size() > 1) {
                branches.forEach(branch -> checkObject(new Place(
                        place.body(),
                        new CombinedSchema(index, List.of(branch)),
                        place.stored().inBranch(part, branch),
                        place.path(),
                        place.evidence().atMost(Evidence.NEITHER))));
            }
        }
    }

    /** Recursive schemas can combine in exponentially many ways, so a combination is checked only if it has a new pair. */
    private boolean noteIfNew(Place place) {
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

    private void checkRequired(Place place) {
        CombinedSchema object = place.schema();
        Set<String> all = object.propertyNames();
        all.addAll(object.requiredNames());
        // A patch that omits the only property would change nothing, so requiring that one does no harm.
        if (all.size() < 2 || place.evidence() == Evidence.DERIVED) {
            return;
        }
        for (Site part : object.parts()) {
            List<String> names = Schemas.required(part.value()).stream()
                    .filter(name -> !mayBeRequired(name, part, place))
                    .toList();
            if (!names.isEmpty()) {
                boolean isDirect = place.evidence() != Evidence.NEITHER
                        && !isPatchOnly(part)
                        && !names.stream().map(object::property).allMatch(PatchBodyCheck::hasReadOnlyPart);
                report(
                        helping(REQUIRES, place),
                        isDirect,
                        part.value().get("required"),
                        "the patch requires `" + String.join("`, `", names) + "`, so it rejects "
                                + place.sample(Nodes.object(part.value())));
            }
        }
    }

    /** A constant says what kind of object this is, as a discriminator does. */
    private boolean mayBeRequired(String name, Site part, Place place) {
        CombinedSchema property = place.schema().property(name);
        return isDiscriminator(place.schema(), name)
                || isDiscriminator(place.stored().schema(), name)
                || property.anyPart(each -> Schemas.values(each.value()).size() == 1)
                || isMarked(property)
                || property.isReadOnly()
                || (RequiredInPatch.isIdentifierOrArgument(
                                name, property, place.stored(), place.body().pathParameters())
                        && isPatchOnly(part));
    }

    private boolean isMarked(CombinedSchema property) {
        return property.anyPart(part -> RequiredInPatch.isMarked(part, index));
    }

    private boolean isPatchOnly(Site schema) {
        if (patchOnly == null) {
            patchOnly = PatchOnlySchemas.in(index);
        }
        return patchOnly.contains(schema);
    }

    private void checkDefault(Place property) {
        for (Site part : property.schema().parts()) {
            JsonNode value = part.value().get("default");
            if (value != null && property.evidence() != Evidence.DERIVED) {
                report(
                        helping(DEFAULT, property),
                        property.evidence() != Evidence.NEITHER,
                        value,
                        "a generated client sends this default even if its caller never set the property: "
                                + property.sample(value));
            }
        }
    }

    private void compare(Place property, String name, StoredValue owner) {
        CombinedSchema offered = property.schema();
        CombinedSchema stored = property.stored().schema();
        // How a keyword of the wrong type is read is our guess.
        boolean isDirect = property.evidence() == Evidence.BODY_AND_RESOURCE
                && Stream.of(offered, stored)
                        .noneMatch(schema -> schema.anyPart(part -> Schemas.isReadLeniently(part.value())));
        if (stored.isReadOnly()) {
            if (!holdsNothing(offered) && !offered.isPartlyUnknown() && !isMarked(offered) && !isMarked(stored)) {
                report(
                        SETS_READ_ONLY,
                        isDirect && hasReadOnlyPart(stored),
                        cite(offered),
                        "`" + name + "` is read-only in the resource, but the patch offers it, as in "
                                + property.sample(SamplePatches.someValue(offered)));
            }
        } else if (offered.acceptsNull() && owner.forbidsNull(name)) {
            report(
                    CLEARS_REQUIRED,
                    isDirect && owner.schema().requiredNames().contains(name),
                    cite(offered, "nullable", "type", "oneOf", "anyOf", "$ref"),
                    "the resource requires `" + name + "`, but the patch accepts "
                            + property.sample(NullNode.instance));
        } else if (MediaTypes.isMergePatch(property.body().mediaType())
                && property.evidence() != Evidence.DERIVED
                && (offered.rejectsNull() || hasUselessNullable(offered))
                && !holdsNothing(offered)
                && !owner.possiblyRequiredNames().contains(name)
                && !isMarked(offered)) {
            report(
                    CANNOT_CLEAR,
                    isDirect && offered.rejectsNull(),
                    cite(offered, "type", "$ref"),
                    "`" + name + "` is optional in the resource, but the patch rejects "
                            + property.sample(NullNode.instance)
                            + (offered.rejectsNull()
                                    ? ""
                                    : ", because `nullable` has no effect beside a `$ref`, or beside an `enum` that lacks null"));
        }
    }

    private boolean hasUselessNullable(CombinedSchema value) {
        return index.document().version() == OpenApiVersion.V3_0
                && value.anyPart(part -> Schemas.saysNullable(part.value())
                        && (part.value().has("$ref") || part.value().has("enum"))
                        && index.rejectsNull(part));
    }

    /** The property is then read-only, unless a {@code readOnly: false} overrides that part. */
    private static boolean hasReadOnlyPart(CombinedSchema value) {
        return value.anyPart(part -> Schemas.hasFlag("readOnly", part.value()));
    }

    /** Whether the value is forbidden, or can only be null. */
    private static boolean holdsNothing(CombinedSchema value) {
        return value.anyPart(part -> Schemas.isFalse(part.value())
                || Schemas.isOnlyNull(part.value())
                || (part.value().path("not").isObject()
                        && part.value().get("not").isEmpty()));
    }

    /** The first of some keywords that the property has where it is written, or else the property. */
    private static JsonNode cite(CombinedSchema property, String... keywords) {
        JsonNode schema = property.declared().get(0).value();
        return Stream.of(keywords)
                .filter(schema::has)
                .map(schema::get)
                .findFirst()
                .orElse(schema);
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

    /** No flag derives a patch for a vendor's media type, so the help for one names none. */
    private Problem helping(Problem problem, Place place) {
        return JsonBody.isPlainJson(place.body().json().content(), index)
                        || MediaTypes.isMergePatch(place.body().mediaType())
                ? problem
                : new Problem(
                        problem.code(),
                        problem.severity(),
                        problem.remedy().replaceFirst(", or [^;]*`--derive-patches`", ""));
    }

    /** Variants are copies, so a keyword is known by where it was written. A warning replaces advice about the same one. */
    private void report(Problem problem, boolean isDirect, JsonNode keyword, String message) {
        Problem graded = isDirect ? problem : Problem.advice(problem.code(), problem.remedy());
        findings.merge(
                problem.code() + Nodes.keyPosition(keyword),
                graded.atKey(keyword, message),
                (first, later) -> later.failsStrictRun() && !first.failsStrictRun() ? later : first);
    }
}
