package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One method of a resource.
 *
 * @param body what a request body has to fit, with its envelope
 * @param envelope the key under which a body holds the resource, if it has an envelope
 * @param content what the resource has to fit, without an envelope
 * @param meansObject whether the resource is meant to be an object. With no {@code type}, its schema also accepts {@code null} or a number, which would replace all that is stored
 */
record Endpoint(CompiledSchema body, Optional<String> envelope, List<CompiledSchema> content, boolean meansObject) {
    /** Reads and validates a request body, and returns the resource in it. Throws a {@link Rejection} if it is not valid. */
    JsonNode read(@Nullable String text) {
        JsonNode sent = JsonText.readBody(Objects.requireNonNullElse(text, ""));
        Validation validation = new Validation(Rejection.MOST_ERRORS + 1);
        Findings findings = validation.validate(body, sent);
        // Under `not` or `if`, a pattern that was given up could even make a value valid.
        if (validation.gaveUp()) {
            throw new Rejection(Rejection.Reason.INVALID_BODY, Map.of("#", Wording.GAVE_UP));
        }
        if (findings.isValid() && envelope.isPresent() && !sent.hasNonNull(envelope.get())) {
            findings = new Findings(1);
            findings.missing(envelope.get());
        }
        if (!findings.isValid()) {
            throw Rejection.of(Rejection.Reason.INVALID_BODY, findings.list(Rejection.MOST_ERRORS), Optional.empty());
        }
        return envelope.map(sent::get).orElse(sent);
    }
}
