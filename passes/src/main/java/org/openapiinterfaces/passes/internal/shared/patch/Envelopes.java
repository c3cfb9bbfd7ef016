package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource.Content;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds the resource inside the bodies of one path, for {@link PathResource}. An envelope is an object that only wraps it, as in
 * <code>{"shop": {...}}</code>.
 *
 * <p>Where {@code x-envelope} is given, it decides. Elsewhere, for a patch schema, the names of the properties show which side has an envelope.
 * No key is guessed if a write could then land on the wrong property.
 */
public final class Envelopes {
    /** {@code isBare} says that neither side has an envelope. */
    record Match(StoredValue stored, boolean isBare) {}

    private final Supplier<Map<Method, JsonBody>> requests;

    private final SchemaIndex index;

    Envelopes(Supplier<Map<Method, JsonBody>> requests, SchemaIndex index) {
        this.requests = requests;

        this.index = index;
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
    public Content stated(JsonBody body) {
        Optional<String> key = body.statedKey(index);
        List<Site> schemas = key.flatMap(name -> inEachBranch(
                        body.whole(index), object -> object.property(name).declared()))
                .orElse(List.of(body.schema()));
        return new Content(body.schema(), key, schemas);
    }

    public CombinedSchema combined(Content content) {
        return new CombinedSchema(index, content.schemas());
    }

    /** The schemas of the one property of a response that matches a request, such as {@code data} beside {@code meta}. */
    public Optional<List<Site>> inside(JsonBody response, CombinedSchema request) {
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
    public boolean isAmbiguous(String key, CombinedSchema inner, CombinedSchema response) {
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
}
