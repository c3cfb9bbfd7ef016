package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Predicate;
import org.openapiinterfaces.tree.Nodes;

/**
 * Decides whether a request keeps a stored object in its alternative of a union. A switch can drop stored members, so it is the last
 * choice. The first of these rules that holds decides:
 *
 * <ol>
 *   <li>No alternative is known for the stored object, so there is none to leave.
 *   <li>The request fits a stored alternative. If it also sets members of another, the object gets both.
 *   <li>It fits one without the members that no alternative lets it write.
 *   <li>It is meant for one, although it does not fit. See {@link #stillMeant}.
 *   <li>It sends a discriminator that can be set only once.
 *   <li>It would write nothing.
 *   <li>Otherwise it switches.
 * </ol>
 */
final class TransitionRules {
    private final Role role;
    private final Chooser chooser;
    private final Target target;
    private final JsonNode stored;
    private final JsonNode sent;
    private final View old;
    private final View asked;

    private TransitionRules(Target target, JsonNode sent, View old, Role role, Chooser chooser) {
        this.role = role;
        this.chooser = chooser;
        this.target = target;
        this.stored = target.stored();
        this.sent = sent;
        this.old = old;
        this.asked = chooser.forSent(target.after(), sent, role);
    }

    /** {@code old} has the alternatives of the stored object. */
    static Transition decide(Target target, JsonNode sent, View old, Role role, Chooser chooser) {
        return new TransitionRules(target, sent, old, role, chooser).decide();
    }

    private Transition decide() {
        if (old.isEmpty()) {
            return new Transition.Stays(asked);
        }
        View same = asked.and(old);
        if (!same.isEmpty()) {
            return setsMembersBeyond(same) ? new Transition.Widens(asked) : new Transition.Stays(same);
        }
        return fittingWritablePart()
                .or(this::stillMeant)
                .or(this::withFixedTag)
                .or(this::writingNothing)
                .orElseGet(this::switching);
    }

    private boolean setsMembersBeyond(View same) {
        return asked.alternatives().size() > same.alternatives().size()
                && anyKey(key -> sent.hasNonNull(key)
                        && !same.slot(key).any(Member::isKnown)
                        && asked.slot(key).any(Member::isKnown)
                        && asked.slot(key).allows(role));
    }

    /** What a request cannot write is ignored, so it must not change the alternative either. */
    private Optional<Transition> fittingWritablePart() {
        ObjectNode writable = only(
                sent,
                key -> target.after().stream()
                        .flatMap(place -> place.alternativesFor(sent).stream())
                        .anyMatch(alternative -> alternative.slot(key).allows(role)));
        if (!target.canStay() || writable.size() == sent.size()) {
            return Optional.empty();
        }
        View fitting = new View(chooser.forSent(target.after(), writable, role).and(old).alternatives().stream()
                .filter(each -> chooser.accepts(each, writable, role))
                .toList());
        return fitting.isEmpty() ? Optional.empty() : Optional.of(new Transition.Stays(fitting));
    }

    /**
     * A client that sends read-only members back means to stay, unless it also sends something that only the other alternative knows. So does
     * one that sends a wrong value that an open alternative happens to accept. That must not cost it the members that a switch would drop or ignore.
     */
    private Optional<Transition> stillMeant() {
        if (!target.canStay()) {
            return Optional.empty();
        }
        View best = chooser.knowingMost(asked, old, sent);
        View meant = best.and(old);
        boolean sendsReadOnly = anyKey(
                key -> meant.slot(key).any(Member::isKnown) && !meant.slot(key).allows(role));
        boolean wouldLose =
                anyKey(key -> meant.slot(key).allows(role) && !asked.slot(key).allows(role))
                        || aSwitchWouldDropMembers();
        return !meant.isEmpty()
                        && (sendsReadOnly || (wouldLose && best.and(asked).isEmpty()))
                ? Optional.of(stayingIn(meant, sent))
                : Optional.empty();
    }

    private boolean aSwitchWouldDropMembers() {
        return new Switch(old, asked, target.isCertain(), chooser).carry(stored).size() < stored.size();
    }

    /** A read-only discriminator is never changed, so the rest of the request has to fit the stored one. */
    private Optional<Transition> withFixedTag() {
        Predicate<String> isFixed = key -> stored.has(key) && old.slot(key).any(Member::isSetOnce);
        ObjectNode withStoredTag = JsonNodeFactory.instance.objectNode();
        sent.forEachEntry((key, value) -> withStoredTag.set(key, isFixed.test(key) ? stored.get(key) : value));
        return anyKey(isFixed.and(stored::hasNonNull)) ? Optional.of(stayingIn(old, withStoredTag)) : Optional.empty();
    }

    /** A patch writes nothing if it has only null, for no member that it may clear. An item that is only compared writes nothing either. */
    private Optional<Transition> writingNothing() {
        boolean isIdle = switch (target.mode()) {
            case MERGE ->
                sent.isEmpty()
                        || (target.canStay()
                                && !anyKey(key ->
                                        sent.hasNonNull(key) || old.slot(key).allows(role)));
            case COMPARE -> !anyKey(key -> !old.slot(key).any(Member::isKnown));
            case REPLACE -> false;
        };
        return isIdle ? Optional.of(new Transition.Stays(old)) : Optional.empty();
    }

    /** A patch that could set a stored tag, and leaves one that rules the new alternative out, has not switched for certain. */
    private Transition switching() {
        View next = chooser.writingAll(asked, sent, role);
        boolean keepsTag = target.mode() == Target.Mode.MERGE
                && target.canStay()
                && Nodes.keys(stored).stream()
                        .filter(name -> !sent.has(name) && old.slot(name).allows(role))
                        .anyMatch(name -> next.alternatives().stream().noneMatch(each -> each.allowsTag(name, stored)));
        return new Transition.Switches(next, new Switch(old, next, target.isCertain() && !keepsTag, chooser));
    }

    private Transition stayingIn(View view, JsonNode request) {
        ObjectNode writable = only(request, key -> view.slot(key).allows(role));
        return new Transition.Stays(
                view, view.alternatives().stream().anyMatch(each -> chooser.accepts(each, writable, role)));
    }

    private boolean anyKey(Predicate<String> test) {
        return Nodes.keys(sent).stream().anyMatch(test);
    }

    private static ObjectNode only(JsonNode object, Predicate<String> isKept) {
        ObjectNode part = JsonNodeFactory.instance.objectNode();
        Nodes.keys(object).stream().filter(isKept).forEach(key -> part.set(key, object.get(key)));
        return part;
    }
}
