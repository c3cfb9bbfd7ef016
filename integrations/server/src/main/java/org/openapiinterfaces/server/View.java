package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The alternatives that apply to one object or array, read as one. It has several if the value fits several, and then a member is open
 * only if one of them allows that and none denies it.
 * @param isInDoubt whether a stored value fits none of them. Then only keys that one of them knows are shown
 * @param wary those of them that also hide the members that they do not know
 */
record View(List<Alternative> alternatives, boolean isInDoubt, List<Alternative> wary) {
    View(List<Alternative> alternatives) {
        this(alternatives, false, List.of());
    }

    /** What the alternatives say about one member. */
    record Slot(String key, List<Alternative> alternatives, List<Member> members) {
        boolean allows(Role role) {
            Access access = Access.UNDECLARED;
            for (int i = 0; i < members.size(); i++) {
                access = access.and(members.get(i).accessOf(role));
            }
            for (int i = 0; access == Access.ALLOWED && i < alternatives.size(); i++) {
                if (alternatives.get(i).allowsKey(key, role)) {
                    return true;
                }
            }
            return false;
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
            return stored.isMissingNode() || (stored.isNull() && !any(Member::showsNull));
        }

        List<Place> inside() {
            return members.size() == 1
                    ? List.of(members.get(0).inside())
                    : members.stream()
                            .filter(member ->
                                    member.isKnown() || member.access().containsValue(Access.ALLOWED))
                            .map(Member::inside)
                            .distinct()
                            .toList();
        }
    }

    Slot slot(String key) {
        List<Member> members = new ArrayList<>(alternatives.size());
        for (Alternative alternative : alternatives) {
            alternative.addMembersFor(key, members);
        }
        if ((isInDoubt && members.stream().noneMatch(Member::isKnown))
                || (!wary.isEmpty()
                        && wary.stream().anyMatch(each -> !each.slot(key).any(Member::isKnown)))) {
            members.add(Member.UNKNOWN.hidden());
        }
        return new Slot(key, alternatives, members);
    }

    Slot item(int position) {
        return slot(Integer.toString(position));
    }

    /** Whether a variant allows a value of this type here. */
    boolean isIn(Role role) {
        for (int i = 0; i < alternatives.size(); i++) {
            if (alternatives.get(i).branches().containsKey(role)) {
                return true;
            }
        }
        return false;
    }

    /** The alternatives that both have. */
    View and(View other) {
        return new View(
                alternatives.stream().filter(other.alternatives::contains).toList());
    }

    boolean isEmpty() {
        return alternatives.isEmpty();
    }
}
