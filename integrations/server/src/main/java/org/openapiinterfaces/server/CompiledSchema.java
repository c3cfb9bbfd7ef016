package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * One schema object, as the checks that a value has to pass. Schemas refer to each other in loops, so each is made empty and is then
 * {@linkplain #define defined} once, at start-up. After that, threads can share it.
 */
final class CompiledSchema {
    /** What one keyword does with a value. */
    interface Check {
        void run(JsonNode value, Findings findings, Validation validation);
    }

    private List<Check> checks = List.of();

    void define(List<Check> ofKeywords) {
        checks = List.copyOf(ofKeywords);
    }

    List<Check> checks() {
        return checks;
    }
}
