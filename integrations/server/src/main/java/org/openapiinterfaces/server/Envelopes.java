package org.openapiinterfaces.server;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.schema.Components;

/**
 * Finds the resource inside the bodies of one path. An envelope is an object that only wraps it, as in <code>{"shop": {...}}</code>.
 *
 * <p>If only one side has an envelope, the names of the properties show which. If both sides have the same key, that key could also be a
 * member. It is an envelope if every request has only that key, and requires it or finds nothing else in the response.
 */
final class Envelopes {
    /** The schemas of the resource in one body, and the key that they are under. */
    record Content(Optional<String> key, List<Site> schemas) {}

    private final SchemaIndex index;
    private final Map<Role, PathSchemas.Body> bodies;
    private final Set<String> pathParameters;

    private Envelopes(Map<Role, PathSchemas.Body> bodies, Set<String> pathParameters, SchemaIndex index) {
        this.bodies = bodies;
        this.pathParameters = pathParameters;
        this.index = index;
    }

    static Map<Role, Content> open(Map<Role, PathSchemas.Body> bodies, String path, SchemaIndex index) {
        Envelopes envelopes = new Envelopes(bodies, Endpoints.placeholders(path), index);
        Map<Role, Content> contents = new EnumMap<>(Role.class);
        Optional<Content> shown = bodies.containsKey(Role.GET) ? Optional.of(envelopes.inResponse()) : Optional.empty();
        shown.ifPresent(content -> contents.put(Role.GET, content));
        Role.REQUESTS.stream()
                .filter(bodies::containsKey)
                .forEach(role -> contents.put(role, envelopes.inRequest(role, shown)));
        return contents;
    }

    private CombinedSchema whole(Role role) {
        return new CombinedSchema(
                index, List.of(requireNonNull(bodies.get(role)).schema()));
    }

    private Content inResponse() {
        CombinedSchema response = whole(Role.GET);
        List<Role> updates =
                Stream.of(Role.PATCH, Role.PUT).filter(bodies::containsKey).toList();
        List<Role> requests = updates.isEmpty()
                ? Stream.of(Role.POST).filter(bodies::containsKey).toList()
                : updates;
        Optional<String> shared = requests.stream()
                .findFirst()
                .flatMap(this::onlyKey)
                .filter(key -> isEnvelopeOnBothSides(key, requests, response));
        if (shared.isPresent()) {
            return new Content(shared, response.property(shared.get()).declared());
        }
        for (Role role : requests) {
            if (areAtOneLevel(whole(role), response)) {
                break;
            }
            Optional<List<Site>> inside = PatchBody.resourceInside(response, whole(role), index)
                    .or(() -> onlyKey(role)
                            .flatMap(key -> PatchBody.sharesNames(whole(role).property(key), response)
                                    ? Optional.empty()
                                    : PatchBody.resourceInside(
                                            response, whole(role).property(key), index)));
            if (inside.isPresent()) {
                return new Content(Optional.empty(), inside.get());
            }
        }
        return new Content(Optional.empty(), response.declared());
    }

    /** Whether two objects have a property in common, or are variants of one schema. Then neither wraps the other. */
    private static boolean areAtOneLevel(CombinedSchema one, CombinedSchema other) {
        Function<CombinedSchema, List<String>> stems = object -> object.parts().stream()
                .filter(Components::isComponent)
                .map(part -> RelatedSchemas.stem(part.name()))
                .toList();
        return !Collections.disjoint(one.possibleNames(), other.possibleNames())
                || !Collections.disjoint(stems.apply(one), stems.apply(other));
    }

    private boolean isEnvelopeOnBothSides(String key, List<Role> requests, CombinedSchema response) {
        Set<String> names = response.propertyNames();
        return names.contains(key)
                && names.stream()
                        .noneMatch(name -> name.equals("id")
                                || (!name.equals(key) && RequiredInPatch.isNamedLikeOneOf(pathParameters, name)))
                && requests.stream()
                        .allMatch(role -> onlyKey(role).equals(Optional.of(key))
                                && (names.size() == 1
                                        || whole(role).requiredNames().contains(key)));
    }

    private Content inRequest(Role role, Optional<Content> shown) {
        CombinedSchema body = whole(role);
        Optional<String> key;
        if (shown.isEmpty()) {
            key = onlyKey(role).filter(body.requiredNames()::contains);
        } else {
            CombinedSchema resource = new CombinedSchema(index, shown.get().schemas());
            List<String> matching = body.propertyNames().stream()
                    .filter(name -> !resource.possibleNames().contains(name)
                            && PatchBody.sharesNames(body.property(name), resource))
                    .toList();
            key = shown.get()
                    .key()
                    .filter(body.propertyNames()::contains)
                    .or(() -> matching.size() == 1 && !areAtOneLevel(body, resource)
                            ? Optional.of(matching.get(0))
                            : Optional.empty());
        }
        return new Content(key, key.map(body::property).orElse(body).declared());
    }

    /** The only property of a body, if that holds an object. A real merge patch has the shape of the resource, and so has no envelope. */
    private Optional<String> onlyKey(Role role) {
        Set<String> names = whole(role).possibleNames();
        return names.stream()
                .findFirst()
                .filter(key -> names.size() == 1
                        && !MediaTypes.isMergePatch(
                                requireNonNull(bodies.get(role)).mediaType())
                        && !whole(role).property(key).possibleNames().isEmpty());
    }
}
