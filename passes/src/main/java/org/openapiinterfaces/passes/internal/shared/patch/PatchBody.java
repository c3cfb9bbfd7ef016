package org.openapiinterfaces.passes.internal.shared.patch;

import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;

/**
 * A JSON body of a PATCH operation, with the resource that it changes. Deriving and checking both start from these.
 *
 * @param resource as {@link PathResource} finds it. It knows nothing if no response resembles the body
 * @param isReturnedByGet whether the resource is the GET's 200 response itself, of an exact JSON type, with no envelope on either side
 */
public record PatchBody(JsonBody json, Set<String> pathParameters, StoredValue resource, boolean isReturnedByGet) {

    /** Those of all the paths of a document. */
    public static List<PatchBody> findAll(SchemaIndex index) {
        try (var unused = index.freeze()) {
            return new Endpoints(index.document(), index.references())
                    .paths().stream()
                            .flatMap(path -> new PathResource(path, index).patchBodies().stream())
                            .toList();
        }
    }

    public Site operation() {
        return json.operation();
    }

    public String mediaType() {
        return json.mediaType();
    }

    public Site schema() {
        return json.schema();
    }

    /** Whether the body has the very schema of its resource, which then tells a patch nothing more. */
    public boolean isItsOwnResource(SchemaIndex index) {
        List<Identity> own = json.whole(index).objectRules();
        return !own.isEmpty() && own.equals(resource.schema().objectRules());
    }
}
