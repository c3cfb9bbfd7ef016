package org.openapiinterfaces.server.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;
import org.openapiinterfaces.server.internal.validator.Budget;
import org.openapiinterfaces.server.internal.validator.Schema;

/**
 * The members of an object in one alternative of a union, for all the methods. An object that is no union has one alternative. An array
 * has one too, and its members are named by their positions.
 *
 * @param patterns the members whose names match a regular expression, unless they are in {@code members}
 * @param others any other member. Without it, any other key is the server's own
 * @param namesInUnion the names in the {@code members} of all the alternatives
 * @param names what the keys that are not in {@code members} have to fit
 * @param tags the discriminator or the constants that tell it from another alternative, with their values as texts
 * @param required the names that a stored object has
 * @param schemas in a union, the branch that each method has for it
 * @param whenOmitted what a member gets if a complete or new object leaves it out
 * @param alwaysSent the members that a patch has to send, also if they do not change
 * @param isInUnion whether its node has other alternatives for its type
 * @param isClosed whether a complete value cannot have keys that it does not list
 * @param isIncomplete whether it may have members that it does not list, which could be secrets
 */
public record Alternative(
        Map<String, Member> members,
        Map<EcmaPattern, Member> patterns,
        Optional<Member> others,
        Set<String> namesInUnion,
        Map<Method, Schema> names,
        Map<String, Set<String>> tags,
        Set<String> required,
        Map<Method, Schema> schemas,
        Map<String, JsonNode> whenOmitted,
        List<String> alwaysSent,
        boolean isInUnion,
        boolean isClosed,
        boolean isIncomplete) {

    /** Adds what it says about a key. Several patterns can match one key. */
    public void addMembersFor(String key, List<Member> found, Budget budget) {
        Member member = members.get(key);
        if (member != null) {
            found.add(member);
            return;
        }
        budget.spend(1);
        int before = found.size();
        patterns.forEach((pattern, matching) -> {
            EcmaPattern.Result result = budget.search(pattern, key);
            if (result != EcmaPattern.Result.NOT_FOUND) {
                found.add(result == EcmaPattern.Result.FOUND ? matching : Member.DENIED);
            }
        });
        // An open schema must not let the members of another alternative through.
        if (found.size() == before
                && others.isPresent()
                && (others.get().isDeclared() || !namesInUnion.contains(key))) {
            found.add(others.get());
        }
    }

    /** Whether an object has one of the listed values under a name, or has no value there. */
    public boolean allowsTag(String name, JsonNode object) {
        Set<String> listed = tags.get(name);
        return listed == null || !object.hasNonNull(name) || listed.contains(textOfTag(object.get(name)));
    }

    /** The text by which a value is listed. That of a number is the same for {@code 1} and {@code 1.0}. */
    public static String textOfTag(JsonNode value) {
        return value.isNumber() ? JsonText.plain(value) : value.asText();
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
