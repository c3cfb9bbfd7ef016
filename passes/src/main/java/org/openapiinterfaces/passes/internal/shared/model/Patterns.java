package org.openapiinterfaces.passes.internal.shared.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/** Matches the patterns of a document, and compiles each once. */
final class Patterns {
    private final Map<String, Optional<EcmaPattern>> compiled = new HashMap<>();

    /** Whether a pattern is found in a text. That is also unknown if the pattern is invalid. */
    EcmaPattern.Result find(String pattern, String text) {
        return compiled.computeIfAbsent(pattern, Patterns::compile)
                .map(each -> each.find(text))
                .orElse(EcmaPattern.Result.UNKNOWN);
    }

    private static Optional<EcmaPattern> compile(String pattern) {
        try {
            return Optional.of(EcmaPattern.compile(pattern));
        } catch (IllegalArgumentException invalid) {
            return Optional.empty();
        }
    }
}
