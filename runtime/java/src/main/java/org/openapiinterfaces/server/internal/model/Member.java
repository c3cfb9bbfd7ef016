package org.openapiinterfaces.server.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.Set;

/**
 * Who may read and write one member of an object, or one item of an array. It denies the methods that it does not allow.
 *
 * @param isDeclared false for the keys that an open schema only lets through. Those say nothing about the alternative of a value
 * @param isKey whether it names the items of an array. A request may send it for that, and never writes it
 * @param isSetOnce whether it is a read-only discriminator, which a request can give to a new object, and never change
 * @param changesType whether a patch sends another type than Get has, as when an id goes in and an object comes out
 * @param whenCleared what a patch that clears it stores, if the member cannot simply be absent
 */
public record Member(
        Set<Method> allow,
        Node node,
        boolean isDeclared,
        boolean isKey,
        boolean isSetOnce,
        boolean changesType,
        Optional<JsonNode> whenCleared) {
    /** One that must stay untouched and unseen. */
    public static final Member DENIED =
            new Member(Set.of(), Node.UNKNOWN, false, false, false, false, Optional.empty());

    public boolean allows(Method method) {
        return allow.contains(method);
    }
}
