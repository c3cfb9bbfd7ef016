package org.openapiinterfaces.server.internal.documents;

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
import org.openapiinterfaces.passes.internal.shared.patch.Envelopes;
import org.openapiinterfaces.passes.internal.shared.patch.JsonBody;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource.Content;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.patch.Resemblance;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.UsualNames;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * Guesses the envelopes of a path where {@code x-envelope} does not state them. It takes two objects to be at one level as soon as they share a
 * property.
 *
 * <p>If a request and the response have the same key, that key could also be a member. It is an envelope if every request has only that key, and requires it or
 * finds nothing else in the response.
 */
final class EnvelopeGuess {
    private final Map<Method, JsonBody> requests;
    private final Optional<JsonBody> returned;
    private final PathResource resource;
    private final Envelopes envelopes;
    private final Set<String> pathParameters;
    private final SchemaIndex index;

    EnvelopeGuess(Site path, SchemaIndex index) {
        this.resource = new PathResource(path, index);
        this.requests = resource.bodies();
        this.returned = Optional.ofNullable(requests.remove(Method.GET));
        this.envelopes = resource.envelopes();
        this.pathParameters = Endpoints.placeholders(path.name());
        this.index = index;
    }

    /** The resource in the body of each method that has JSON. */
    Map<Method, Content> contents() {
        Map<Method, Content> contents = new EnumMap<>(Method.class);
        Optional<Content> shown = returned.map(this::inResponse);
        shown.ifPresent(content -> contents.put(Method.GET, content));
        requests.forEach((method, body) ->
                contents.put(method, body.statesEnvelope() ? envelopes.stated(body) : guessInRequest(body, shown)));
        return contents;
    }

    /** The resource in the response of the POST. */
    Optional<Content> created() {
        return resource.created().map(this::inResponse);
    }

    private Content inResponse(JsonBody body) {
        return body.statesEnvelope() ? envelopes.stated(body) : guessInResponse(body);
    }

    private Content guessInResponse(JsonBody body) {
        CombinedSchema response = body.whole(index);
        List<JsonBody> updates = Stream.of(Method.PATCH, Method.PUT)
                .flatMap(method -> Stream.ofNullable(requests.get(method)))
                .toList();
        List<JsonBody> deciding = updates.isEmpty() ? List.copyOf(requests.values()) : updates;
        Optional<String> shared = deciding.stream()
                .findFirst()
                .flatMap(this::onlyKey)
                .filter(key -> isEnvelopeOnBothSides(key, deciding, response));
        if (shared.isPresent()) {
            return new Content(
                    body.schema(), shared, response.property(shared.get()).declared());
        }
        for (JsonBody request : deciding) {
            CombinedSchema sent = envelopes.combined(envelopes.stated(request));
            if (areAtOneLevel(sent, response)) {
                break;
            }
            Optional<List<Site>> inside = envelopes
                    .inside(body, sent)
                    .or(() -> onlyKey(request)
                            .map(sent::property)
                            .filter(inner -> !Resemblance.sharesNames(inner, response))
                            .flatMap(inner -> envelopes.inside(body, inner)));
            if (inside.isPresent()) {
                return new Content(body.schema(), Optional.empty(), inside.get());
            }
        }
        return envelopes.stated(body);
    }

    private Content guessInRequest(JsonBody body, Optional<Content> shown) {
        CombinedSchema request = body.whole(index);
        Optional<String> key;
        if (shown.isEmpty()) {
            key = onlyKey(body).filter(request.requiredNames()::contains);
        } else {
            CombinedSchema resource = envelopes.combined(shown.get());
            List<String> matching = request.propertyNames().stream()
                    .filter(name -> !resource.possibleNames().contains(name)
                            && Resemblance.sharesNames(request.property(name), resource))
                    .toList();
            key = shown.get()
                    .key()
                    .filter(request.propertyNames()::contains)
                    .or(() -> matching.size() == 1 && !areAtOneLevel(request, resource)
                            ? Optional.of(matching.get(0))
                            : Optional.empty());
        }
        return new Content(
                body.schema(), key, key.map(request::property).orElse(request).declared());
    }

    /** Whether two objects have a property in common, or are variants of one schema. Then neither wraps the other. */
    private static boolean areAtOneLevel(CombinedSchema one, CombinedSchema other) {
        Function<CombinedSchema, List<String>> stems = object -> object.parts().stream()
                .filter(Components::isComponent)
                .map(part -> UsualNames.stem(part.name()))
                .toList();
        return !Collections.disjoint(one.possibleNames(), other.possibleNames())
                || !Collections.disjoint(stems.apply(one), stems.apply(other));
    }

    private boolean isEnvelopeOnBothSides(String key, List<JsonBody> deciding, CombinedSchema response) {
        Set<String> names = response.propertyNames();
        return names.contains(key)
                && names.stream()
                        .noneMatch(name -> name.equals("id")
                                || (!name.equals(key) && RequiredInPatch.isNamedLikeOneOf(pathParameters, name)))
                && deciding.stream()
                        .allMatch(request -> onlyKey(request).equals(Optional.of(key))
                                && (names.size() == 1
                                        || request.whole(index).requiredNames().contains(key)))
                && !envelopes.isAmbiguous(key, response.property(key), response);
    }

    /** The only property of a body, if that holds an object. A real merge patch has the shape of the resource, and so has no envelope. */
    private Optional<String> onlyKey(JsonBody body) {
        CombinedSchema whole = body.whole(index);
        Set<String> names = whole.possibleNames();
        return names.stream()
                .findFirst()
                .filter(key -> names.size() == 1
                        && !body.statesEnvelope()
                        && !MediaTypes.isMergePatch(body.mediaType())
                        && !whole.property(key).possibleNames().isEmpty());
    }
}
