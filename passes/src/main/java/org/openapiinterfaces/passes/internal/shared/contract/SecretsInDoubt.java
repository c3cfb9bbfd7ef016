package org.openapiinterfaces.passes.internal.shared.contract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/**
 * Finds a member that is write-only in one alternative of a union and readable in another, where no tag tells the two apart. Here the stored
 * value <code>{"code": "4711"}</code> does not say whether it is a secret:
 *
 * <pre>
 * anyOf: [{properties: {code: {writeOnly: true}}}, {properties: {code: {}}}]
 * </pre>
 */
final class SecretsInDoubt {
    /** A value at {@code path} that is of {@code own}, and could pass for one of {@code other}. */
    private record Doubt(Place own, Place other, String path) {
        List<Place> key() {
            return List.of(own, other);
        }
    }

    /** The doubts that are known to reveal nothing, with all that they lead to. */
    private final Set<List<Place>> harmless = new HashSet<>();

    static String reason(String place) {
        return "The member `" + place
                + "` is kept from responses in one alternative of a union and is shown in another, and a stored value could pass for either.";
    }

    /** The pointer to such a member, with {@code *} for any key or position. */
    Optional<String> find(Place top) {
        Set<List<Place>> seen = new HashSet<>();
        Deque<Doubt> pending = new ArrayDeque<>(List.of(new Doubt(top, top, "")));
        while (!pending.isEmpty()) {
            Doubt doubt = pending.remove();
            if (!harmless.contains(doubt.key()) && seen.add(doubt.key())) {
                Optional<String> secret = Stream.of("object", "array")
                        .flatMap(type -> doubt.own().alternatives(type).stream()
                                .flatMap(own -> doubt.other().alternatives(type).stream()
                                        .filter(other -> own == other || !Tags.areToldApart(own.row(), other.row()))
                                        .flatMap(other -> compare(own, other, doubt, type, pending).stream())))
                        .findFirst();
                if (secret.isPresent()) {
                    return secret;
                }
            }
        }
        harmless.addAll(seen);
        return Optional.empty();
    }

    /** Compares the members that two alternatives have under the same keys, and adds those that both show to {@code pending}. */
    private static Optional<String> compare(
            Place.Shape own, Place.Shape other, Doubt doubt, String type, Deque<Doubt> pending) {
        Set<String> names = new LinkedHashSet<>(own.members().keySet());
        names.addAll(other.members().keySet());
        List<Optional<String>> keys = Stream.concat(
                        names.stream().map(Optional::of), Stream.of(Optional.<String>empty()))
                .toList();
        for (Optional<String> key : keys) {
            String path = doubt.path() + "/" + key.orElse("*");
            for (Place.Rights held : rightsFor(key, own, doubt.own().alternatives(type))) {
                for (Place.Rights shown : own == other
                        ? List.of(held)
                        : rightsFor(key, other, doubt.other().alternatives(type))) {
                    if (shown.allow().contains(Method.GET) && held.isSecret()) {
                        return Optional.of(path);
                    } else if (shown.allow().contains(Method.GET)
                            && held.allow().contains(Method.GET)) {
                        pending.add(new Doubt(held.inside(), shown.inside(), path));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The members of an alternative that can describe a key or, without one, any key that it does not name. */
    private static List<Place.Rights> rightsFor(Optional<String> key, Place.Shape shape, List<Place.Shape> union) {
        if (key.isPresent() && shape.members().containsKey(key.get())) {
            return List.of(shape.members().get(key.get()));
        }
        List<Place.Rights> found = new ArrayList<>();
        shape.patterns().forEach((pattern, rights) -> {
            if (key.isEmpty() || EcmaPattern.compile(pattern).find(key.get()) != EcmaPattern.Result.NOT_FOUND) {
                found.add(rights);
            }
        });
        // An open schema does not let the members of another alternative through.
        if (key.isEmpty()
                || (found.isEmpty()
                        && (shape.others().isDeclared()
                                || union.stream()
                                        .noneMatch(each -> each.members().containsKey(key.get()))))) {
            found.add(shape.others());
        }
        return found;
    }
}
