package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/** Finds the schema keywords that 3.0 cannot express, and keeps them as extensions: {@code if} becomes {@code x-if}. */
final class UnsupportedKeywords {
    private static final Set<String> IN_3_0 = Keywords.where(each -> each.since() == OpenApiVersion.V3_0);

    /** Those that can reject a value, except {@code const}, which 3.0 can write as an {@code enum}. */
    private static final Set<String> VALIDATING = Keywords.where(each -> each.since() != OpenApiVersion.V3_0
            && each.applies() != Keyword.Applies.NEVER
            && each.holds() != Keyword.Holds.VALUE);

    private UnsupportedKeywords() {}

    /** Whether a schema will accept more once its own keywords are converted. */
    static boolean loosens(JsonNode schema) {
        return schema.path("items").isArray() || Keywords.anyIn(schema, VALIDATING);
    }

    /** Whether a keyword covers only what an unsupported one leaves over, so that alone it would reject too much. */
    static boolean dependsOnUnsupported(JsonNode schema, String keyword) {
        return switch (keyword) {
            case "items" -> schema.has("prefixItems") || schema.path("items").isArray();
            case "additionalProperties" -> schema.has("patternProperties");
            default -> false;
        };
    }

    static boolean isUnsupported(String keyword) {
        boolean isOurs = WorkingKeys.ALL.contains(keyword) || keyword.equals(InterfaceReference.KEY);
        return !IN_3_0.contains(keyword) && !keyword.startsWith("x-") && !isOurs;
    }

    static void moveAside(ObjectNode schema, ConversionLosses losses) {
        for (String keyword : Nodes.keys(schema)) {
            if (dependsOnUnsupported(schema, keyword)) {
                losses.warn(
                        ConversionLosses.LOOSENED,
                        schema.get(keyword),
                        "this `" + keyword + "` depends on a keyword that OpenAPI 3.0 lacks, so it is kept as `x-"
                                + keyword + "`");
                losses.noteMove(schema, keyword);
                ConversionLosses.moveToExtension(schema, keyword);
            }
        }
        for (String keyword : Nodes.keys(schema)) {
            if (isUnsupported(keyword)) {
                losses.noteMove(schema, keyword);
                losses.keepAsExtension(schema, keyword, keyword);
            }
        }
    }
}
