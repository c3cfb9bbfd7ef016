package org.openapiinterfaces.passes.internal.builtin.overlay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives advice when an overlay writes a 3.1 keyword into a 3.0 result. An overlay usually runs after the conversion to 3.0, so
 * nothing else would notice.
 */
final class NewerKeywords {
    static final Problem NOT_LOWERED = Problem.advice(
            "overlay-not-lowered",
            "write it as 3.0 does, or for a 3.1 input add the pass with `before: target-version`");

    private static final Set<String> KEYWORDS = Keywords.where(each -> each.since() != OpenApiVersion.V3_0);

    private NewerKeywords() {}

    static void advise(Document document, JsonNode overlay, Reporter reporter) {
        if (document.version() != OpenApiVersion.V3_0
                || !Interfaces.of(document).isMissingNode()) {
            return;
        }
        String file = Nodes.position(overlay).file();
        for (Site schema : Output.allSchemas(document)) {
            schema.node().forEachEntry((key, value) -> {
                if ((KEYWORDS.contains(key) || Keywords.hasValueNewerThan30(key, value))
                        && Nodes.position(value).file().equals(file)) {
                    reporter.report(NOT_LOWERED.atKey(
                            value, "the result is OpenAPI 3.0, which does not allow this `" + key + "`"));
                }
            });
        }
    }
}
