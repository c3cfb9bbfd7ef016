package org.openapiinterfaces.passes.internal.builtin.overlay;

import com.fasterxml.jackson.databind.JsonNode;

/** One action of an overlay, with what a reusable one gives it filled in. */
sealed interface Action {
    Target target();

    record Remove(Target target) implements Action {}

    record Update(Target target, JsonNode value) implements Action {}

    record Copy(Target target, Target source) implements Action {}

    /** It has none of the three, and only describes. */
    record Idle(Target target) implements Action {}
}
