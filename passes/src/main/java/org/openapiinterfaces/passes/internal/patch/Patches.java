package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.Variant;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.Emitted;

/** Finds the patch schemas of a document. */
public final class Patches {
    private Patches() {}

    public static boolean isVariant(JsonNode schema) {
        return schema.path(WorkingKeys.VARIANT).asText().endsWith("#" + Variant.MERGE_PATCH);
    }

    /** The schemas that pass a test. It passes over the generated variants that are no patches, which are most of a document. */
    public static List<Site> schemas(Document document, Predicate<JsonNode> test) {
        return Emitted.schemas(
                document,
                site -> site.is(Kind.SCHEMA) && site.node().has(WorkingKeys.VARIANT) && !isVariant(site.node()),
                test);
    }
}
