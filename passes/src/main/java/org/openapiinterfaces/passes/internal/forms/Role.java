package org.openapiinterfaces.passes.internal.forms;

/** What the place of a reference asks of its target's patch. One schema has a patch for each role that it is used in. */
sealed interface Role {
    Role PLAIN = new Plain();

    record Plain() implements Role {}

    /** A patch must name this alternative by the discriminator {@code tag}. */
    record Alternative(String tag) implements Role {}

    /** A whole body that only wraps the patch proper, under a key that stays required. */
    record Envelope(String key) implements Role {}
}
