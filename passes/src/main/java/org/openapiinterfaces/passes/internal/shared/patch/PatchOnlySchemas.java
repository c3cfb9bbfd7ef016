package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.usage.Usage;
import org.openapiinterfaces.tree.Nodes;

/**
 * The schemas that nothing but PATCH bodies use. An author who writes such a schema means it as a patch. A schema that a
 * PUT or a response uses too was written for complete values.
 */
public final class PatchOnlySchemas {
    private final Set<JsonNode> found;

    private PatchOnlySchemas(Set<JsonNode> found) {
        this.found = found;
    }

    public static PatchOnlySchemas none() {
        return new PatchOnlySchemas(Nodes.identitySet());
    }

    public static PatchOnlySchemas in(SchemaIndex index) {
        List<Site> bodies = new ArrayList<>();
        Output.each(index.document(), site -> site.kind() == Kind.SCHEMA, site -> {
            if (isPatchBody(site)) {
                bodies.add(site);
            }
        });
        return new PatchOnlySchemas(new Usage(index).onlyUsedBy(bodies, site -> false));
    }

    private static boolean isPatchBody(Site site) {
        return site.is(Kind.REQUEST_BODY)
                && site.parent()
                        .filter(parent ->
                                parent.is(Kind.OPERATION) && parent.name().equals("patch"))
                        .isPresent();
    }

    public boolean contains(Site schema) {
        return found.contains(schema.value());
    }

    /** Notes that a body was copied, so that the schemas in the copy count like those in the original. */
    public void noteCopy(Site original, Site copy) {
        if (contains(original)) {
            copy.each(Kind.SCHEMA, schema -> found.add(schema.value()));
        }
    }
}
