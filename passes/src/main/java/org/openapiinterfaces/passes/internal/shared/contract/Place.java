package org.openapiinterfaces.passes.internal.shared.contract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * What can be at one place of a resource. It becomes a node of the contract. Places lead to each other in loops, so each is made first and
 * gets its alternatives later.
 *
 * @param sources the schemas that each method has here. A method with no entry has no access, and one with an empty list says nothing
 * @param isInUnion whether its values can help to tell the alternatives of a union around it apart
 */
record Place(Map<Method, List<Source>> sources, boolean isInUnion, String hint, Map<String, Shapes> byType) {
    /** The alternatives for objects, or those for arrays. */
    record Shapes(List<Shape> alternatives, boolean overlaps) {}

    /** One alternative, with the rights to each of its members. */
    record Shape(Knowledge.Row row, Map<String, Rights> members, Map<String, Rights> patterns, Rights others) {}

    /**
     * Who may read and write one member.
     *
     * @param isSecret whether it is known to be kept from responses, and is not merely missing from Get
     * @param ignored the properties by which requests offer it, although Get marks it as read-only
     */
    record Rights(
            Set<Method> allow,
            Place inside,
            boolean isDeclared,
            boolean isSecret,
            Set<Trait> traits,
            List<Site> ignored) {}

    /** What else is special about a member. */
    enum Trait {
        /** It names the items of an array. */
        KEY,
        /** It is a read-only discriminator. */
        SET_ONCE,
        /** It is required and can be null, so a patch that clears it stores null. */
        CLEARS_TO_NULL,
        /** A patch sends none of the types that Get has for it. */
        CHANGES_TYPE
    }

    List<Shape> alternatives(String type) {
        return byType.containsKey(type) ? byType.get(type).alternatives() : List.of();
    }

    /** The schemas that always apply for a method. */
    List<Site> sureSchemas(Method method) {
        return sources.getOrDefault(method, List.of()).stream()
                .filter(source -> !source.isConditional())
                .map(Source::schema)
                .toList();
    }

    /** The method whose schemas describe what is stored: Get or, where no response leads, the first request. */
    Optional<Method> describing() {
        return sources.keySet().stream().findFirst();
    }

    /** Two places are the same only if they are the very same object. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return hint;
    }
}
