package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;

/** Finds the patch schemas of a document, by the working keys that mark them. */
public final class Patches {
    /** The extension on a schema that was made a patch in place, so that a second run leaves it alone. */
    public static final String IS_PATCH = "x-merge-patch";

    private Patches() {}

    /** Whether a schema is the MergePatch variant of an interface, or a view of it. */
    public static boolean isVariant(JsonNode schema) {
        return Variants.isFrom(schema, Variant.MERGE_PATCH);
    }

    /** Sets {@link #IS_PATCH} on a derived copy, if deriving it once more would forget what it requires. */
    public static void markIfNeeded(ObjectNode copy, Site original) {
        List<JsonNode> schemas = new ArrayList<>();
        Stream.of(original, Site.root(Kind.SCHEMA, copy))
                .forEach(top -> top.each(Kind.SCHEMA, schema -> schemas.add(schema.value())));
        if (schemas.stream()
                .anyMatch(schema -> schema.has("required")
                        || schema.has(RequiredInPatch.KEY)
                        || schema.has(WorkingKeys.NEVER_CLEARED))) {
            copy.put(IS_PATCH, true);
        }
    }

    /** Whether a schema is the top of a patch, whether or not it has been made partial yet. */
    public static boolean isTop(JsonNode schema) {
        return schema.has(WorkingKeys.PARTIAL)
                || schema.has(WorkingKeys.PATCH)
                || schema.has(WorkingKeys.DISCRIMINATOR)
                || isVariant(schema);
    }

    /** Whether a schema is the top of a patch, or one of the schemas that {@link #eachPart} visits. */
    public static boolean isPartial(Site schema) {
        return isTop(schema.value())
                || (Keywords.PARTIAL_IN_PATCH.contains(schema.keyword())
                        && schema.owner()
                                .filter(owner -> owner.is(Kind.SCHEMA) && isPartial(owner))
                                .isPresent());
    }

    /** Visits a patch, its branches and the schemas of its properties, parents first. It does not enter arrays. */
    public static void eachPart(Site patch, Consumer<Site> visitor) {
        walkParts(patch, part -> {
            visitor.accept(part);
            return true;
        });
    }

    /** Like {@link #eachPart}, where the visitor returns whether to go into a part. */
    static void walkParts(Site patch, Predicate<Site> visitor) {
        patch.walk(site -> site.kind() == Kind.SCHEMA
                && (site == patch || Keywords.PARTIAL_IN_PATCH.contains(site.keyword()))
                && (!site.is(Kind.SCHEMA) || visitor.test(site)));
    }

    /** The schemas that pass a test. The Get, Post and Put variants hold no patch, and are skipped. */
    public static List<Site> find(Document document, Predicate<JsonNode> test) {
        return Output.schemas(
                document,
                site -> site.is(Kind.SCHEMA) && site.node().has(WorkingKeys.VARIANT) && !isVariant(site.node()),
                test);
    }
}
