package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Consumer;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.Variants;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.Schemas;

/** Finds the patch schemas of a document. */
public final class Patches {
    private Patches() {}

    public static boolean isVariant(JsonNode schema) {
        return Variants.isFrom(schema, Variant.MERGE_PATCH);
    }

    /** Whether a schema is the top of a patch, made partial or about to be. */
    public static boolean isMarked(JsonNode schema) {
        return schema.has(WorkingKeys.PARTIAL)
                || schema.has(WorkingKeys.PATCH)
                || schema.has(WorkingKeys.DISCRIMINATOR)
                || isVariant(schema);
    }

    /** Whether a patch is merged with what a keyword's schemas judge. It is not in an array, which it replaces whole. */
    public static boolean isMerged(String keyword) {
        return Schemas.isComposition(keyword) || Schemas.VALUE_KEYWORDS.contains(keyword);
    }

    /** Whether a schema is the top of a patch, or a merged part of one. */
    public static boolean isPartial(Site schema) {
        return isMarked(schema.value())
                || (isMerged(schema.keyword())
                        && schema.owner()
                                .filter(owner -> owner.is(Kind.SCHEMA) && isPartial(owner))
                                .isPresent());
    }

    /** Visits a patch and its merged parts, parents first. */
    public static void eachPart(Site patch, Consumer<Site> visitor) {
        patch.walk(site -> {
            boolean isPart = site.kind() == Kind.SCHEMA && (site == patch || isMerged(site.keyword()));
            if (isPart && site.is(Kind.SCHEMA)) {
                visitor.accept(site);
            }
            return isPart;
        });
    }

    /** The schemas that are still to be made partial. */
    public static List<Site> unfinished(Document document) {
        return schemasWith(document, List.of(WorkingKeys.PARTIAL));
    }

    /** The schemas that have one of some keys, but for the generated variants that are no patches. */
    public static List<Site> schemasWith(Document document, List<String> keys) {
        return Emitted.schemas(
                document,
                site -> !Emitted.mayHoldAny(site, keys) || isWholeVariant(site),
                schema -> hasAny(schema, keys));
    }

    /** The tops of all patches. */
    public static List<Site> marked(Document document) {
        return Emitted.schemas(document, Patches::isWholeVariant, Patches::isMarked);
    }

    private static boolean hasAny(JsonNode schema, List<String> keys) {
        for (String key : keys) {
            if (schema.has(key)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWholeVariant(Site site) {
        return site.is(Kind.SCHEMA) && site.node().has(WorkingKeys.VARIANT) && !isVariant(site.node());
    }
}
