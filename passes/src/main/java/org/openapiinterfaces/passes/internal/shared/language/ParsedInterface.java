package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Member;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** An interface, read and checked. */
public sealed interface ParsedInterface extends Declaration {
    @Override
    default Position position() {
        return Nodes.keyPosition(node());
    }

    @Override
    default Sort sort() {
        return this instanceof Data ? Sort.DATA : this instanceof Union ? Sort.UNION : Sort.OPERATIONS;
    }

    @Override
    default List<Member> members() {
        return this instanceof Data data ? List.copyOf(data.byName().values()) : List.of();
    }

    @Override
    default Optional<Member> additionalMembers() {
        return Optional.ofNullable(this instanceof Data data ? data.additional() : null);
    }

    default Optional<Variant> variant(String name) {
        for (Variant variant : variants()) {
            if (variant.name().equals(name)) {
                return Optional.of(variant);
            }
        }
        return Optional.empty();
    }

    /** An interface with members. {@code discriminator} is one of them, and {@code open} is empty if it does not say. */
    record Data(
            String name,
            ObjectNode node,
            List<Variant> variants,
            Set<Variant> emit,
            Map<String, ParsedMember> byName,
            @Nullable ParsedMember additional,
            @Nullable ParsedMember discriminator,
            Optional<Set<Variant>> open)
            implements ParsedInterface {
        /** The member that describes a key: the one of that name, or else {@code additionalMembers}. */
        public Optional<ParsedMember> memberFor(String key) {
            return Optional.ofNullable(byName.getOrDefault(key, additional));
        }

        /** The named members, followed by {@code additionalMembers}. */
        public Stream<ParsedMember> allMembers() {
            return Stream.concat(byName.values().stream(), Stream.ofNullable(additional));
        }
    }

    /** A {@code oneOf} of interfaces. Each alternative is an object with {@code $interface}. */
    record Union(String name, ObjectNode node, List<Variant> variants, Set<Variant> emit, List<ObjectNode> alternatives)
            implements ParsedInterface {}

    record Operations(String name, ObjectNode node) implements ParsedInterface {
        @Override
        public List<Variant> variants() {
            return List.of();
        }

        @Override
        public Set<Variant> emit() {
            return Set.of();
        }
    }
}
