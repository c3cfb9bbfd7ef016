package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.server.internal.model.Method;

/**
 * Says what the resource of a path is: which bodies show it and change it, and where it is inside each. Deriving, checking
 * and contracts all ask this class.
 *
 * <p>The responses that can show it are those of the path's GET, PATCH and PUT, in that order. A 2XX response of an exact
 * JSON type comes before any under a media type range or {@code default}. A server sends the first of them. What a patch changes
 * is the first that resembles its body, since a GET can also return a status or a list.
 */
public final class PathResource {
    /** The schema of a whole body, the key of its envelope, and the schemas of the resource inside it. */
    public record Content(Site body, Optional<String> key, List<Site> schemas) {
        /** A body that is a component, and has no envelope. */
        public static Content of(Site schema) {
            return new Content(schema, Optional.empty(), List.of(schema));
        }
    }

    private static final List<String> SHOWING = List.of("get", "patch", "put");
    private static final Pattern NO_ERROR = Pattern.compile("[23]..");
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

    /**
     * The body of each method that has JSON. That of GET is the response that a server sends. It throws an {@link IllegalArgumentException} if
     * a reference on the way to one of them cannot be resolved.
     */
    public Map<Method, JsonBody> bodies() {
        Map<Method, JsonBody> bodies = new EnumMap<>(Method.class);
        bodies.putAll(requests());
        Optional<JsonBody> shown = responses().findFirst();
        shown.ifPresent(body -> bodies.put(Method.GET, body));

        List<Site> needed = new ArrayList<>(List.of(path));
        collection().ifPresent(needed::add);
        Stream.of(
                        collection().flatMap(item -> endpoints.operation(item, "post")),
                        endpoints.operation(path, "put"),
                        endpoints.operation(path, "patch"))
                .flatMap(Optional::stream)
                .forEach(operation -> needed.add(operation.child("requestBody")));
        for (String method : SHOWING) {
            Optional<Site> operation = endpoints.operation(path, method);
            List<Site> successes = operation.map(PathResource::successes).orElse(List.of());
            if (operation.isPresent()
                    && shown.filter(body ->
                                    body.operation().value() == operation.get().value())
                            .isPresent()) {
                successes.stream()
                        .takeWhile(response ->
                                bodiesIn(response, operation.get(), path).isEmpty())
                        .forEach(needed::add);
                break;
            }
            needed.addAll(successes);
        }
        needed.forEach(this::checkResolved);
        return bodies;
    }

    /** The response of the POST that has JSON, if it has one. It throws as {@link #bodies} does. */
    public Optional<JsonBody> created() {
        return collection()
                .flatMap(item -> endpoints.operation(item, "post").flatMap(post -> {
                    for (Site response : successes(post)) {
                        checkResolved(response);
                        Optional<JsonBody> body = preferred(bodiesIn(response, post, item));
                        // With no status for success, `default` is as likely to describe an error.
                        if (body.isPresent()
                                && (hasSuccess(post)
                                        || Resemblance.sharesNames(
                                                body.get().whole(index),
                                                responses()
                                                        .findFirst()
                                                        .orElse(body.get())
                                                        .whole(index)))) {
                            return body;
                        }
                    }
                    return Optional.empty();
                }));
    }

    private void checkResolved(Site holder) {
        Site target = index.references().follow(holder);
        if (target.value().has("$ref")) {
            String reference = target.value().get("$ref").asText();
            throw new IllegalArgumentException(
                    "`" + target.pointer() + "` refers to `" + reference + "`, which is not in the document."
                            + (reference.startsWith("#") ? "" : " Convert with `--bundle` to bring other files in."));
        }
        target.child("content").children().stream()
                .filter(content -> JsonBody.isJson(content, index))
                .forEach(this::checkResolved);
    }

    /** Each JSON body of the PATCH, with what it changes. */
    List<PatchBody> patchBodies() {
        List<PatchBody> found = new ArrayList<>();
        for (JsonBody body : requestBodies(path, "patch")) {
            Set<String> parameters = Endpoints.placeholders(path.name());
            found.add(responses()
                    .flatMap(response -> envelopes().match(body, response).stream()
                            .map(match -> new PatchBody(
                                    body, parameters, match.stored(), match.isBare() && isFirstOfOkGet(response))))
                    .findFirst()
                    .orElseGet(() -> new PatchBody(body, parameters, StoredValue.of(index, List.of()), false)));
        }
        return found;
    }

    public Envelopes envelopes() {
        return new Envelopes(this::requests, index);
    }

    private boolean isFirstOfOkGet(JsonBody response) {
        return response.isExact()
                && response.operation().name().equals("get")
                && response.operation().child("responses").children().stream()
                        .filter(each -> each.name().equals("200") || each.name().equalsIgnoreCase("2XX"))
                        .flatMap(each -> bodiesIn(each, response.operation(), path).stream()
                                .limit(1))
                        .anyMatch(first ->
                                first.content().value() == response.content().value());
    }

    /** At most one for each of GET, PATCH and PUT, the most certain first. */
    private Stream<JsonBody> responses() {
        return Stream.concat(responses(true), responses(false));
    }

    private Stream<JsonBody> responses(boolean areCertain) {
        return SHOWING.stream()
                .flatMap(method -> endpoints.operation(path, method).flatMap(this::response).stream())
                .filter(body -> (body.isExact() && hasSuccess(body.operation())) == areCertain);
    }

    private Optional<JsonBody> response(Site operation) {
        return successes(operation).stream()
                .flatMap(response -> preferred(bodiesIn(response, operation, path)).stream())
                .min(Comparator.comparing(body -> !body.isExact()));
    }

    /** The 2XX responses or, if there is no status for success, the default one. */
    private static List<Site> successes(Site operation) {
        boolean hasSuccess = hasSuccess(operation);
        return operation.child("responses").children().stream()
                .filter(response -> hasSuccess
                        ? response.name().startsWith("2")
                        : response.name().equals("default"))
                .sorted(Comparator.comparing(Site::name))
                .toList();
    }

    private static boolean hasSuccess(Site operation) {
        return operation.child("responses").children().stream()
                .anyMatch(response -> NO_ERROR.matcher(response.name()).matches());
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
