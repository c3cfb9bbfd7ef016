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
 * @param isInDoubt whether a stored value may be of only some of them. A key is then shown only if one of them names it, or all of them
 *     describe it, since the entry of a map in one could be the server's own key in another
 */
record Choice(List<Alternative> alternatives, boolean isInDoubt, Chooser chooser) {
    Slot slot(String key) {
        chooser.budget().spend(alternatives.size());
        List<Member> members = new ArrayList<>(alternatives.size());
        Set<Method> barred = Set.of();
        boolean needsAll = isInDoubt && !names(key);
        for (Alternative alternative : alternatives) {
            int before = members.size();
            alternative.addMembersFor(key, members, chooser.budget());
            if ((alternative.isIncomplete() || needsAll)
                    && (members.size() == before || !members.get(before).isDeclared())) {
                barred = Set.of(Method.GET);
            }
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

    boolean names(String key) {
        return alternatives.stream().anyMatch(each -> each.members().containsKey(key));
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
