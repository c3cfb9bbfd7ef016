package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.passes.internal.builtin.checkpatches.BodyPlace.Evidence;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.patch.StoredValue;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Compares one property of a PATCH body with the same property of the resource. */
record ResourceComparison(SchemaIndex index) {
    /** A PATCH body accepts {@code null} for a property that the resource must have. */
    static final Problem CLEARS_REQUIRED =
            Problem.warning("patch-clears-required", "change the PATCH schema so that it rejects null here");

    /** A PATCH body offers a property that is read-only in the resource. */
    static final Problem SETS_READ_ONLY =
            Problem.warning("patch-sets-read-only", "remove the property from the patch, or mark it `readOnly`");

    /** A merge patch rejects {@code null} for an optional property, so a client cannot remove it. */
    static final Problem CANNOT_CLEAR = Problem.warning(
            "patch-cannot-clear", "change the PATCH schema so that it accepts null here, or use `--derive-patches`");

    /** {@code owner} is the stored object that has the property. */
    Optional<Finding> compare(BodyPlace property, String name, StoredValue owner) {
        CombinedSchema offered = property.schema();
        CombinedSchema stored = property.stored().schema();
        // How a keyword of the wrong type is read is our guess.
        boolean isDirect = property.evidence() == Evidence.BODY_AND_RESOURCE
                && Stream.of(offered, stored)
                        .noneMatch(schema -> schema.anyPart(part -> Schemas.isReadLeniently(part.value())));
        if (stored.isReadOnly()) {
            if (!holdsNothing(offered) && !offered.isPartlyUnknown() && !isMarked(offered) && !isMarked(stored)) {
                return Optional.of(new Finding(
                        SETS_READ_ONLY,
                        isDirect && hasReadOnlyPart(stored),
                        cite(offered),
                        "`" + name + "` is read-only in the resource, but the patch offers it, as in "
                                + property.sample(SamplePatches.someValue(offered))));
            }
        } else if (offered.acceptsNull() && owner.forbidsNull(name)) {
            return Optional.of(new Finding(
                    CLEARS_REQUIRED,
                    isDirect && owner.schema().requiredNames().contains(name),
                    cite(offered, "nullable", "type", "oneOf", "anyOf", "$ref"),
                    "the resource requires `" + name + "`, but the patch accepts "
                            + property.sample(NullNode.instance)));
        } else if (MediaTypes.isMergePatch(property.body().mediaType())
                && property.evidence() != Evidence.DERIVED
                && (offered.rejectsNull() || hasUselessNullable(offered))
                && !holdsNothing(offered)
                && !owner.possiblyRequiredNames().contains(name)
                && !isMarked(offered)) {
            return Optional.of(
                    new Finding(
                            CANNOT_CLEAR,
                            isDirect && offered.rejectsNull(),
                            cite(offered, "type", "$ref"),
                            "`" + name + "` is optional in the resource, but the patch rejects "
                                    + property.sample(NullNode.instance)
                                    + (offered.rejectsNull()
                                            ? ""
                                            : ", because `nullable` has no effect beside a `$ref`, or beside an `enum` that lacks null")));
        }
        return Optional.empty();
    }

    private boolean hasUselessNullable(CombinedSchema value) {
        return index.document().version() == OpenApiVersion.V3_0
                && value.anyPart(part -> Schemas.saysNullable(part.value())
                        && (part.value().has("$ref") || part.value().has("enum"))
                        && index.rejectsNull(part));
    }

    /** The property is then read-only, unless a {@code readOnly: false} overrides that part. */
    static boolean hasReadOnlyPart(CombinedSchema value) {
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

    boolean isMarked(CombinedSchema property) {
        return property.anyPart(part -> RequiredInPatch.isMarked(part, index));
    }
}
