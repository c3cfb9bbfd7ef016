package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;

/**
 * Says what the resource of a path is: which bodies show it and change it, and where it is inside each. Deriving, checking
 * and the server library all ask this class.
 *
 * <p>The responses that can show it are those of the path's GET, PATCH and PUT, in that order. A 2XX response of an exact
 * JSON type comes before any under a media type range or {@code default}. A server sends the first of them. What a patch changes
 * is the first that resembles its body, since a GET can also return a status or a list.
 */
public final class PathResource {
    /** What a body is for. The POST is that of the path's collection. */
    public enum Method {
        GET,
        POST,
        PUT,
        PATCH
    }

    /** The schema of a whole body, the key of its envelope, and the schemas of the resource inside it. */
    public record Content(Site body, Optional<String> key, List<Site> schemas) {}

    private static final Pattern LAST_PARAMETER = Pattern.compile("(.*)/\\{[^{}/]*}([^{}/]*/?)");

    private final SchemaIndex index;
    private final Endpoints endpoints;
    private final Site path;
    private @Nullable Map<Method, JsonBody> requests;

    public PathResource(Site path, SchemaIndex index) {
        this.index = index;
        this.endpoints = new Endpoints(index.document(), index.references());
        this.path = path;
    }

    /** The resource in the body of each method that has JSON. That of GET is the response that a server sends. */
    public Map<Method, Content> contents() {
        return envelopes().open(responses().stream().findFirst());
    }

    /** Each JSON body of the PATCH, with what it changes. */
    List<PatchBody> patchBodies() {
        List<PatchBody> found = new ArrayList<>();
        for (JsonBody body : requestBodies(path, "patch")) {
            StoredValue stored = StoredValue.of(index, List.of());
            boolean isReturnedByGet = false;
            for (JsonBody response : responses()) {
                Optional<Envelopes.Match> match = envelopes().match(body, response);
                if (match.isPresent()) {
                    stored = match.get().stored();
                    isReturnedByGet = match.get().isBare() && isFirstOfOkGet(response);
                    break;
                }
            }
            found.add(new PatchBody(body, Endpoints.placeholders(path.name()), stored, isReturnedByGet));
        }
        return found;
    }

    private Envelopes envelopes() {
        return new Envelopes(this::requests, Endpoints.placeholders(path.name()), index);
    }

    private boolean isFirstOfOkGet(JsonBody response) {
        return response.isExact()
                && response.operation().name().equals("get")
                && response.operation().child("responses").children().stream()
                        .filter(each -> each.name().matches("(?i)200|2XX"))
                        .flatMap(each -> bodiesIn(each, response.operation(), path).stream()
                                .limit(1))
                        .anyMatch(first ->
                                first.content().value() == response.content().value());
    }

    /** At most one for each of GET, PATCH and PUT, the most certain first. */
    private List<JsonBody> responses() {
        List<JsonBody> exact = new ArrayList<>();
        List<JsonBody> others = new ArrayList<>();
        for (String method : List.of("get", "patch", "put")) {
            endpoints.operation(path, method).ifPresent(operation -> {
                List<Site> all = operation.child("responses").children();
                boolean hasSuccess =
                        all.stream().anyMatch(response -> response.name().matches("[23].."));
                all.stream()
                        .filter(response -> hasSuccess
                                ? response.name().startsWith("2")
                                : response.name().equals("default"))
                        .sorted(Comparator.comparing(Site::name))
                        .flatMap(response -> preferred(bodiesIn(response, operation, path)).stream())
                        .min(Comparator.comparing(body -> !body.isExact()))
                        .ifPresent(body -> (hasSuccess && body.isExact() ? exact : others).add(body));
            });
        }
        exact.addAll(others);
        return exact;
    }

    private Map<Method, JsonBody> requests() {
        if (requests == null) {
            Map<Method, JsonBody> found = new EnumMap<>(Method.class);
            collection()
                    .flatMap(item -> preferred(requestBodies(item, "post")))
                    .ifPresent(body -> found.put(Method.POST, body));
            preferred(requestBodies(path, "put")).ifPresent(body -> found.put(Method.PUT, body));
            preferred(requestBodies(path, "patch")).ifPresent(body -> found.put(Method.PATCH, body));
            requests = found;
        }
        return requests;
    }

    private List<JsonBody> requestBodies(Site item, String method) {
        return endpoints
                .operation(item, method)
                .map(operation -> bodiesIn(operation.child("requestBody"), operation, item))
                .orElse(List.of());
    }

    private List<JsonBody> bodiesIn(Site holder, Site operation, Site item) {
        References references = index.references();
        List<JsonNode> around = Stream.of(
                        item,
                        references.follow(item),
                        path,
                        references.follow(path),
                        index.document().site())
                .map(Site::value)
                .toList();
        return JsonBody.in(holder, operation, around, index);
    }

    /** A merge patch comes before plain JSON, and that before a vendor's own type. */
    private static Optional<JsonBody> preferred(List<JsonBody> bodies) {
        return bodies.stream()
                .filter(body -> !body.schema().value().isMissingNode())
                .min(Comparator.comparing((JsonBody body) -> !MediaTypes.isMergePatch(body.mediaType()))
                        .thenComparing(body -> !MediaTypes.isPlainJson(body.mediaType())));
    }

    /** That of {@code /shops/{id}} is {@code /shops}, and that of {@code /shops/{id}.json} is {@code /shops.json}. */
    private Optional<Site> collection() {
        Matcher parts = LAST_PARAMETER.matcher(path.name());
        return !parts.matches()
                ? Optional.empty()
                : Stream.of(parts.group(2), "", "/")
                        .flatMap(ending -> endpoints.pathLike(parts.group(1) + ending).stream())
                        .findFirst();
    }
}
