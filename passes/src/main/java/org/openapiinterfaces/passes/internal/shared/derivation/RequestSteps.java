package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.ItemKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/** What a request schema needs apart from the removal of its read-only properties. A patch needs this too. */
final class RequestSteps implements PurposeSteps {
    /** 3.0 ignores the keywords beside {@code $ref}. A derived schema is later rewritten in a way that would activate them. */
    @Override
    public void beforeRemoval(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        if (copy.size() > 1
                && copy.has("$ref")
                && applicable.omitted().source().index().document().version() == OpenApiVersion.V3_0
                && !WorkingKeys.isInVariant(original)) {
            copy.remove(Nodes.keys(copy).stream()
                    .filter(key -> !key.equals("$ref") && !key.equals("nullable") && !Keywords.isAnnotation(key))
                    .toList());
        }
    }

    /** A discriminator or a key stays in a request, and generated clients would not send it if it were read-only. */
    @Override
    public void afterRemoval(
            ObjectNode copy, Site original, ApplicableSchemas applicable, PatchNeeds needs, List<String> removed) {
        for (String name : copy.has("properties") ? applicable.keptIn(original) : Set.<String>of()) {
            if (copy.get("properties").get(name) instanceof ObjectNode property) {
                property.remove("readOnly");
                // Its reference or an `allOf` branch can say so too.
                SchemaIndex index = applicable.omitted().source().index();
                Site written = original.child("properties").child(name);
                if (ItemKeys.isMarked(written, index)
                        && index.isReadOnly(Site.root(Kind.SCHEMA, property.deepCopy()))) {
                    property.put("readOnly", false);
                }
            }
        }
    }
}
