package org.openapiinterfaces.passes.internal.shared.derivation;

/** What the place of a reference demands of its target's patch schema. A schema gets one patch schema for each role. */
sealed interface PatchRole {
    PatchRole PLAIN = new Plain();

    /** Nothing is required. */
    record Plain() implements PatchRole {}

    /** The schema is an alternative of a union, so a patch must send the discriminator. */
    record Alternative(String discriminator) implements PatchRole {}

    /** The schema only wraps the real patch, as in {@code {"user": {...}}}, so a patch must send that key. */
    record Envelope(String key) implements PatchRole {}
}
