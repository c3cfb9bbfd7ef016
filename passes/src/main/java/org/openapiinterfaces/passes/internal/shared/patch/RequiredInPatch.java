package org.openapiinterfaces.passes.internal.shared.patch;

import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;

/** Says which properties every patch must send. Deriving keeps them required, and checking does not report them. */
public final class RequiredInPatch {
    /** The extension by which an author keeps a property required, such as a version for optimistic locking. */
    public static final String KEY = "x-patch-required";

    /** A derived patch does not require a property that its author may have meant every patch to send. */
    public static final Problem DROPPED = Problem.advice(
            "required-dropped", "if every patch must send a property, add `x-patch-required: true` to it");

    private RequiredInPatch() {}

    public static boolean isMarked(Site property, SchemaIndex index) {
        return index.isTrueInAPart(KEY, property);
    }

    /**
     * Whether a property of a schema that only PATCH uses is not data. It is an identifier if the path has a parameter of
     * that name, and an argument, such as {@code reason}, if the resource lacks it. A mark on the resource's property counts too.
     */
    public static boolean isIdentifierOrArgument(
            String name, CombinedSchema property, StoredValue owner, Set<String> pathParameters) {
        return isMarkedIn(owner, name)
                || isNamedLikeOneOf(pathParameters, name)
                || (owner.lacks(name) && !property.isWriteOnly());
    }

    /** Whether the resource has the mark on a property. */
    public static boolean isMarkedIn(StoredValue owner, String name) {
        return owner.schema()
                .property(name)
                .anyPart(part -> part.value().path(KEY).booleanValue());
    }

    /** {@code driveId} is named like {@code drive_id}. */
    public static boolean isNamedLikeOneOf(Set<String> pathParameters, String name) {
        return pathParameters.stream()
                .anyMatch(parameter -> withoutSeparators(parameter).equalsIgnoreCase(withoutSeparators(name)));
    }

    private static String withoutSeparators(String name) {
        return name.replace("_", "").replace("-", "");
    }
}
