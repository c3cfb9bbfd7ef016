package org.openapiinterfaces.server.internal.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.server.internal.model.Alternative;
import org.openapiinterfaces.server.internal.model.Member;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * The alternatives that apply to one object or array. There are several if nothing in the value tells them apart.
 *
 * @param isInDoubt whether a stored value does not fit them all. A key that none of them declares is then not shown
 */
record Choice(List<Alternative> alternatives, boolean isInDoubt, Chooser chooser) {
    Slot slot(String key) {
        chooser.budget().spend(2L * alternatives.size());
        List<Member> members = new ArrayList<>(alternatives.size());
        Set<Method> barred = Set.of();
        for (Alternative alternative : alternatives) {
            int before = members.size();
            alternative.addMembersFor(key, members, chooser.budget());
            if (alternative.isIncomplete()
                    && (members.size() == before || !members.get(before).isDeclared())) {
                barred = Set.of(Method.GET);
            }
        }
        if (isInDoubt && members.stream().noneMatch(Member::isDeclared)) {
            barred = Set.of(Method.GET);
        }
        for (Method method : alternatives.isEmpty()
                ? Set.<Method>of()
                : alternatives.get(0).names().keySet()) {
            if (alternatives.stream().noneMatch(each -> chooser.allowsName(each, key, method))) {
                barred = Stream.concat(barred.stream(), Stream.of(method)).collect(Collectors.toSet());
            }
        }
        return new Slot(key, members, barred);
    }

    Slot item(int position) {
        return slot(Integer.toString(position));
    }

    /** The alternatives that both have. */
    Choice and(Choice other) {
        return chooser.of(
                alternatives.stream().filter(other.alternatives::contains).toList());
    }

    /** The alternatives that either has. */
    Choice or(Choice other) {
        return isEmpty()
                ? other
                : chooser.of(Stream.concat(alternatives.stream(), other.alternatives.stream())
                        .distinct()
                        .toList());
    }

    boolean isEmpty() {
        return alternatives.isEmpty();
    }

    boolean isOne() {
        return alternatives.size() == 1;
    }
}
