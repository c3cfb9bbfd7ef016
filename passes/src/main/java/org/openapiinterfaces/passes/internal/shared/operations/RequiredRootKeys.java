package org.openapiinterfaces.passes.internal.shared.operations;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;

/**
 * Gives advice when a patch or an overlay removes {@code openapi} or {@code info}, which every document needs.
 */
public final class RequiredRootKeys {

    /** An overlay or a patch removed a key that OpenAPI requires, such as {@code info}. */
    static final Problem LOST = Problem.advice("essential-key-removed", "keep the key, or set it again afterwards");

    private RequiredRootKeys() {}

    public static void adviseIfLost(Collection<String> keysBefore, JsonNode after, JsonNode cause, Reporter reporter) {
        for (String key : List.of("openapi", "info")) {
            if (keysBefore.contains(key) && !after.hasNonNull(key)) {
                reporter.report(LOST.at(cause, "the result has no `" + key + "`, which OpenAPI requires"));
            }
        }
    }
}
