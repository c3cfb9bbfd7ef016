package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/**
 * The members of an object in one alternative of a union, across all the variants. An object that is no union has one alternative. An
 * array has one too, and its members are named by their positions.
 *
 * @param named the members that a schema of this alternative names
 * @param byPattern those that {@code patternProperties} describe
 * @param others any other member
 * @param namesInUnion the names that any alternative of the union knows
 * @param keyRules the {@code propertyNames} of each variant
 * @param tags the discriminator and other properties that list their values, with those values
 * @param required the names that Get requires, or Put where there is no Get
 * @param branches for each variant that has this alternative, the schemas that a value of it fits
 * @param closedIn the variants that reject keys that they do not declare
 * @param mayHaveUnknownSecrets whether a key that it does not know could be a write-only member
 * @param isPartlyKnown whether only Get, or only request schemas, were found for it. A key that it does not know could then be a write-only
 *     or read-only member
 * @param isDistinct whether it is certain which branch of each variant belongs to this alternative
 */
record Alternative(
        Map<String, Member> named,
        Map<EcmaPattern, Member> byPattern,
        Member others,
        Set<String> namesInUnion,
        Map<Role, List<CompiledSchema>> keyRules,
        Map<String, Set<String>> tags,
        Set<String> required,
        Map<Role, List<CompiledSchema>> branches,
        Set<Role> closedIn,
        boolean mayHaveUnknownSecrets,
        boolean isPartlyKnown,
        boolean isDistinct) {

    /** Adds what this alternative says about a key. Several patterns can match one key. */
    void addMembersFor(String key, List<Member> found) {
        Member member = named.get(key);
        if (member != null) {
            found.add(member);
            return;
        }
        int before = found.size();
        byPattern.forEach((pattern, matching) -> {
            EcmaPattern.Result result = pattern.find(key);
            if (result != EcmaPattern.Result.NOT_FOUND) {
                found.add(result == EcmaPattern.Result.FOUND ? matching : Member.BLOCKED);
            }
        });
        if (found.size() == before) {
            found.add(others.isKnown() || !namesInUnion.contains(key) ? others : Member.UNKNOWN);
        }
    }

    View.Slot slot(String key) {
        return new View(List.of(this)).slot(key);
    }

    /** Whether an object has one of the listed values under a name, or has no value there. */
    boolean allowsTag(String name, JsonNode object) {
        Set<String> listed = tags.get(name);
        return listed == null
                || !object.hasNonNull(name)
                || listed.contains(PossibleValues.comparable(object.get(name)).asText());
    }

    /** Whether a variant's {@code propertyNames} allow a key. A member that has a name is always allowed. */
    boolean allowsKey(String key, Role role) {
        return keyRules.isEmpty()
                || named.containsKey(key)
                || keyRules.getOrDefault(role, List.of()).stream()
                        .allMatch(rule -> new Validation(0).accepts(rule, TextNode.valueOf(key)));
    }

    /** Two alternatives are the same only if they are the very same object. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
