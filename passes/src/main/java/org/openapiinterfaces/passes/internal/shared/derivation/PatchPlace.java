package org.openapiinterfaces.passes.internal.shared.derivation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.patch.StoredValue;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;

/**
 * A schema in a PATCH body, and what is known about the value that it describes. One schema can be at many places.
 *
 * @param top the schema of the property or the branch that {@code schema} is a part of, through references and {@code allOf}
 * @param stored what the resource says about that value
 * @param pathParameters those of the operation. They matter only in a schema that nothing but PATCH uses, and are empty elsewhere
 * @param isInUnion whether it is in a branch of a union, at any depth
 * @param union the place of the union that {@code top} is a branch of
 */
record PatchPlace(
        Site schema,
        Site top,
        StoredValue stored,
        Set<String> pathParameters,
        boolean isInUnion,
        Optional<PatchPlace> union) {
    /** Equal for two places that have the same demands for sure. */
    List<?> key() {
        return List.of(
                Identity.of(schema),
                Identity.of(top),
                stored.key(),
                pathParameters,
                isInUnion,
                union.map(parent -> List.of(Identity.of(parent.schema), parent.stored.key())));
    }

    PatchPlace asBranchOf(PatchPlace parent) {
        return new PatchPlace(schema, top, stored, pathParameters, isInUnion, Optional.of(parent));
    }
}
