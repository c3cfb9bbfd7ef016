package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import com.fasterxml.jackson.databind.JsonNode;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;

/** A mistake at one keyword of a PATCH body. It is only advice unless the evidence {@code isDirect}. */
record Finding(Problem problem, boolean isDirect, JsonNode keyword, String message) {
    Diagnostic diagnostic() {
        return (isDirect ? problem : Problem.advice(problem.code(), problem.remedy())).atKey(keyword, message);
    }
}
