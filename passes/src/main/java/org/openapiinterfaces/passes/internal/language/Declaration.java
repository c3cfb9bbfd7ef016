package org.openapiinterfaces.passes.internal.language;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A data interface or a union, read and checked. */
public sealed interface Declaration {
    String name();

    /** The interface as written, with its includes resolved. */
    ObjectNode node();

    /** The variants that the author asks for. */
    Set<Variant> emit();

    /** An interface with members. {@code discriminator} is one of them, and {@code open} is empty if the interface does not say. */
    record Data(
            String name,
            ObjectNode node,
            Set<Variant> emit,
            Map<String, Member> members,
            @Nullable Member additional,
            @Nullable Member discriminator,
            Optional<Set<Variant>> open)
            implements Declaration {}

    /** A choice of interfaces. Each alternative is an object with {@code $interface}. */
    record Union(String name, ObjectNode node, Set<Variant> emit, List<ObjectNode> alternatives)
            implements Declaration {}
}
