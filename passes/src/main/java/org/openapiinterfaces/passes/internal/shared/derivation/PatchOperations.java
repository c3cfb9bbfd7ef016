package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;

/** What a derivation knows about the PATCH operations of a document: their bodies, and the schemas that only they use. */
public final class PatchOperations {
    private final IdentityHashMap<JsonNode, PatchBody> bySchema = new IdentityHashMap<>();
    private final PatchOnlySchemas patchOnly;
    private final boolean mayDemandAnything;

    public PatchOperations(List<PatchBody> bodies, PatchOnlySchemas patchOnly, SchemaIndex index) {
        bodies.forEach(body -> bySchema.putIfAbsent(body.schema().value(), body));
        this.patchOnly = patchOnly;
        this.mayDemandAnything = bodies.stream().anyMatch(body -> !body.isItsOwnResource(index));
    }

    /** For a derivation that has no PATCH bodies to look at. */
    public static PatchOperations none(SchemaIndex index) {
        return new PatchOperations(List.of(), PatchOnlySchemas.none(), index);
    }

    Optional<PatchBody> bodyOf(Site schema) {
        return Optional.ofNullable(bySchema.get(schema.value()));
    }

    PatchOnlySchemas patchOnly() {
        return patchOnly;
    }

    boolean mayDemandAnything() {
        return mayDemandAnything;
    }
}
