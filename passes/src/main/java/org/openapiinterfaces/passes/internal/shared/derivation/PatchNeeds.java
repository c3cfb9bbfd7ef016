package org.openapiinterfaces.passes.internal.shared.derivation;

/**
 * What a patch schema needs because of the place where it is used. Two places with equal needs can share one patch schema.
 *
 * @param role whether it is an alternative of a union, or an envelope, and so has a key that every patch must send
 * @param demands what the operation and its resource ask of it, such as a property that cannot be cleared
 */
record PatchNeeds(PatchRole role, Demands demands) {
    /** Those of an ordinary patch, and of every schema that is not a patch. */
    static final PatchNeeds NONE = new PatchNeeds(PatchRole.PLAIN, Demands.NONE);
}
