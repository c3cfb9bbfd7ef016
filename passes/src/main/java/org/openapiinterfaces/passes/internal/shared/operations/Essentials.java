package org.openapiinterfaces.passes.internal.shared.operations;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;

/** The keys without which a document is no description. A user's own edit can take them away. */
public final class Essentials {
    static final Problem LOST = Problem.advice("essential-key-removed", "keep the key, or set it again afterwards");

    private Essentials() {}

    public static void adviseIfLost(Collection<String> keysBefore, JsonNode after, JsonNode cause, Reporter reporter) {
        for (String key : List.of("openapi", "info")) {
            if (keysBefore.contains(key) && !after.hasNonNull(key)) {
                reporter.report(LOST.at(cause, "the result has no `" + key + "`, which OpenAPI requires"));
            }
        }
    }
}
