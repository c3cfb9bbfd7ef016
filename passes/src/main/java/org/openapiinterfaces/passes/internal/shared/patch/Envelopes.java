package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource.Content;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource.Method;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.UsualNames;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds the resource inside the bodies of one path, for {@link PathResource}. An envelope is an object that only wraps it, as in
 * <code>{"shop": {...}}</code>.
 *
 * <p>Where {@code x-envelope} is given, it decides. Elsewhere the names of the properties show which side has an envelope. If both sides
 * have the same key, that key could also be a member. It is an envelope if every request has only that key, and requires it or finds nothing
 * else in the response. No key is guessed if a write could then land on the wrong property.
 */
final class Envelopes {
    /** {@code isBare} says that neither side has an envelope. */
    record Match(StoredValue stored, boolean isBare) {}

    private final Supplier<Map<Method, JsonBody>> requests;
    private final Set<String> pathParameters;
    private final SchemaIndex index;

    Envelopes(Supplier<Map<Method, JsonBody>> requests, Set<String> pathParameters, SchemaIndex index) {
        this.requests = requests;
        this.pathParameters = pathParameters;
        this.index = index;
    }

    /** For a server, which takes two objects to be at one level as soon as they share a property. */
    Map<Method, Content> open(Optional<JsonBody> response) {
        Map<Method, Content> contents = new EnumMap<>(Method.class);
        Optional<Content> shown = response.map(body -> body.statesEnvelope() ? stated(body) : guessInResponse(body));
        shown.ifPresent(content -> contents.put(Method.GET, content));
        requests.get()
                .forEach((method, body) ->
                        contents.put(method, body.statesEnvelope() ? stated(body) : guessInRequest(body, shown)));
        return contents;
    }

    /** For a patch schema. It is empty unless the response {@link Resemblance#matches} the body, at some level. */
    Optional<Match> match(JsonBody body, JsonBody response) {
        Content sent = stated(body);
        Content shown = stated(response);
        CombinedSchema request = combined(sent);
        CombinedSchema returned = combined(shown);
        if (Resemblance.matches(request, returned)) {
            return Optional.of(new Match(
                    stored(shown.schemas(), sent.key()),
                    sent.key().isEmpty() && shown.key().isEmpty()));
        }
        Optional<StoredValue> found = inside(response, request).map(schemas -> stored(schemas, sent.key()));
        if (found.isEmpty() && !body.statesEnvelope()) {
            List<StoredValue> wrapped = new ArrayList<>();
            for (String key : request.propertyNames()) {
                CombinedSchema inner = request.property(key);
                (Resemblance.sharesNames(inner, returned) ? Optional.of(shown.schemas()) : inside(response, inner))
                        .filter(schemas -> !isAmbiguous(key, inner, returned))
                        .ifPresent(schemas -> wrapped.add(stored(schemas, Optional.of(key))));
            }
            found = wrapped.size() == 1 ? Optional.of(wrapped.get(0)) : Optional.empty();
        }
        return found.map(value -> new Match(value, false));
    }

    private StoredValue stored(List<Site> schemas, Optional<String> keyInRequest) {
        StoredValue value = StoredValue.of(index, schemas);
        return keyInRequest.map(value::wrappedIn).orElse(value);
    }

    /** A body, without the envelope that {@code x-envelope} names. */
    private Content stated(JsonBody body) {
        Optional<String> key = body.statedKey(index);
        List<Site> schemas = key.flatMap(name -> inEachBranch(
                        body.whole(index), object -> object.property(name).declared()))
                .orElse(List.of(body.schema()));
        return new Content(body.schema(), key, schemas);
    }

    private CombinedSchema combined(Content content) {
        return new CombinedSchema(index, content.schemas());
    }

    private Content guessInResponse(JsonBody body) {
        CombinedSchema response = body.whole(index);
        List<JsonBody> updates = Stream.of(Method.PATCH, Method.PUT)
                .flatMap(method -> Stream.ofNullable(requests.get().get(method)))
                .toList();
        List<JsonBody> deciding = updates.isEmpty() ? List.copyOf(requests.get().values()) : updates;
        Optional<String> shared = deciding.stream()
                .findFirst()
                .flatMap(this::onlyKey)
                .filter(key -> isEnvelopeOnBothSides(key, deciding, response));
        if (shared.isPresent()) {
            return new Content(
                    body.schema(), shared, response.property(shared.get()).declared());
        }
        for (JsonBody request : deciding) {
            CombinedSchema sent = combined(stated(request));
            if (areAtOneLevel(sent, response)) {
                break;
            }
            Optional<List<Site>> inside = inside(body, sent)
                    .or(() -> onlyKey(request)
                            .map(sent::property)
                            .filter(inner -> !Resemblance.sharesNames(inner, response))
                            .flatMap(inner -> inside(body, inner)));
            if (inside.isPresent()) {
                return new Content(body.schema(), Optional.empty(), inside.get());
            }
        }
        return stated(body);
    }

    private Content guessInRequest(JsonBody body, Optional<Content> shown) {
        CombinedSchema request = body.whole(index);
        Optional<String> key;
        if (shown.isEmpty()) {
            key = onlyKey(body).filter(request.requiredNames()::contains);
        } else {
            CombinedSchema resource = combined(shown.get());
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

    /** The schemas of the one property of a response that matches a request, such as {@code data} beside {@code meta}. */
    private Optional<List<Site>> inside(JsonBody response, CombinedSchema request) {
        return response.statesEnvelope()
                ? Optional.empty()
                : inEachBranch(response.whole(index), envelope -> {
                    List<String> matching = envelope.propertyNames().stream()
                            .filter(key -> Resemblance.sharesNames(request, envelope.property(key)))
                            .toList();
                    return matching.size() == 1
                                    && !isAmbiguous(matching.get(0), envelope.property(matching.get(0)), envelope)
                            ? envelope.property(matching.get(0)).declared()
                            : List.of();
                });
    }

    /** What an object holds or, in a union of envelopes, what any branch does. */
    private Optional<List<Site>> inEachBranch(CombinedSchema whole, Function<CombinedSchema, List<Site>> held) {
        List<Site> direct = held.apply(whole);
        if (!direct.isEmpty() || whole.possibleParts().size() <= whole.parts().size()) {
            return Optional.of(direct).filter(schemas -> !schemas.isEmpty());
        }
        List<Site> inBranches = SchemaGraph.distinct(whole.possibleParts().stream()
                .flatMap(part -> held.apply(new CombinedSchema(index, List.of(part))).stream())
                .toList());
        if (inBranches.isEmpty()) {
            return Optional.empty();
        }
        ObjectNode either = Nodes.object(inBranches.get(0).value());
        inBranches.stream().map(Site::value).distinct().forEach(either.putArray("anyOf")::add);
        return Optional.of(List.of(Site.root(Kind.SCHEMA, either)));
    }

    /**
     * Whether a request, the response and the key's own object all have one other property. If the response lacks the key, a
     * request that lacks it too says nothing about it.
     */
    private boolean isAmbiguous(String key, CombinedSchema inner, CombinedSchema response) {
        Set<String> both = inner.possibleNames();
        both.retainAll(response.possibleNames());
        both.remove(key);
        return !both.isEmpty()
                && requests.get().values().stream()
                        .map(request -> request.whole(index).possibleNames())
                        .filter(names ->
                                names.contains(key) || response.possibleNames().contains(key))
                        .anyMatch(names -> !Collections.disjoint(both, names));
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
                && !isAmbiguous(key, response.property(key), response);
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
