package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;

/**
 * What the alternatives of a {@link Choice} say about one key. This is the only place that grants access: a method may use the key if some
 * alternative has a member for it, and all those members allow the method.
 *
 * @param barred the methods that may not use the key, whatever its members say
 */
record Slot(String key, List<Member> members, Set<Method> barred) {
    boolean allows(Method method) {
        return !members.isEmpty() && !barred.contains(method) && !any(member -> !member.allows(method));
    }

    /** Whether a client can change it once the object exists. */
    boolean isMutable() {
        return allows(Method.PUT) || allows(Method.PATCH);
    }

    /** Whether it is a member, and not a key that no schema declares. */
    boolean isListed() {
        return any(Member::isDeclared);
    }

    boolean isSecret() {
        return isListed() && !allows(Method.GET);
    }

    boolean any(Predicate<Member> test) {
        for (int i = 0; i < members.size(); i++) {
            if (test.test(members.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** A stored null that Get rejects counts as absent, since Jackson writes absent members that way. */
    boolean isAbsent(JsonNode stored) {
        return stored.isMissingNode()
                || (stored.isNull() && !any(member -> member.node().allowsTypeOf(stored)));
    }

    List<Node> nodes() {
        return members.size() == 1
                ? List.of(members.get(0).node())
                : members.stream().map(Member::node).distinct().toList();
    }
}
