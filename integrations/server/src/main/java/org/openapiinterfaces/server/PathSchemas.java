package org.openapiinterfaces.server;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;

/** Finds the JSON schemas of the resource at a path: those of its GET, PUT and PATCH, and that of the POST of its collection. */
final class PathSchemas {
    /** The schema of a request body or a response, and its media type. */
    record Body(Site schema, String mediaType) {}

    private static final Pattern LAST_PARAMETER = Pattern.compile("(.*)/\\{[^{}/]*}([^{}/]*/?)");

    private final References references;
    private final Endpoints endpoints;

    PathSchemas(SchemaIndex index) {
        this.references = index.references();
        this.endpoints = new Endpoints(index.document(), references);
    }

    Map<Role, Body> at(String path) {
        Site item = endpoints.paths().stream()
                .filter(each -> each.name().equals(path))
                .findFirst()
                .or(() -> pathLike(path))
                .orElseThrow(() -> new IllegalArgumentException("The OpenAPI document has no path `" + path + "`."
                        + Spelling.nearest(
                                        path,
                                        endpoints.paths().stream()
                                                .map(Site::name)
                                                .toList())
                                .map(near -> " Did you mean `" + near + "`?")
                                .orElse("")));
        Map<Role, Body> bodies = new EnumMap<>(Role.class);
        // Without a GET, the response of a request shows the resource.
        Stream.of("get", "patch", "put")
                .flatMap(method -> endpoints.operation(item, method).stream())
                .flatMap(operation -> response(operation).stream())
                .findFirst()
                .ifPresent(body -> bodies.put(Role.GET, body));
        collectionOf(item.name())
                .flatMap(collection -> request(collection, "post"))
                .ifPresent(body -> bodies.put(Role.POST, body));
        request(item, "put").ifPresent(body -> bodies.put(Role.PUT, body));
        request(item, "patch").ifPresent(body -> bodies.put(Role.PATCH, body));
        if (bodies.isEmpty()) {
            throw new IllegalArgumentException("The path `" + path + "` has no GET, PUT or PATCH with a JSON schema."
                    + (endpoints.isElsewhere(item) ? " Convert with `--bundle` to bring other files in." : ""));
        }
        return bodies;
    }

    /** The names of path parameters do not matter. */
    private Optional<Site> pathLike(String path) {
        UnaryOperator<String> shape = text -> text.replaceAll("\\{[^{}]*}", "{}");
        return endpoints.paths().stream()
                .filter(each -> shape.apply(each.name()).equals(shape.apply(path)))
                .findFirst();
    }

    /** That of {@code /shops/{id}} is {@code /shops}, and that of {@code /shops/{id}.json} is {@code /shops.json}. */
    private Optional<Site> collectionOf(String path) {
        Matcher parts = LAST_PARAMETER.matcher(path);
        return !parts.matches()
                ? Optional.empty()
                : Stream.of(parts.group(2), "", "/")
                        .flatMap(ending -> pathLike(parts.group(1) + ending).stream())
                        .findFirst();
    }

    private Optional<Body> request(Site path, String method) {
        return endpoints.operation(path, method).flatMap(operation -> jsonOf(operation.child("requestBody")));
    }

    private Optional<Body> response(Site operation) {
        return operation.child("responses").children().stream()
                .filter(response -> response.name().startsWith("2"))
                .sorted(Comparator.comparing(Site::name))
                .flatMap(response -> jsonOf(response).stream())
                .findFirst();
    }

    /** A merge patch comes before plain JSON, and that before a vendor's own type. */
    private Optional<Body> jsonOf(Site holder) {
        return references.follow(holder).child("content").children().stream()
                .filter(content -> MediaTypes.mayBePartialJson(content.name())
                        && references.follow(content).value().has("schema"))
                .min(Comparator.comparing((Site content) -> !MediaTypes.isMergePatch(content.name()))
                        .thenComparing(content -> !MediaTypes.isPlainJson(content.name())))
                .map(content -> new Body(references.follow(content).child("schema"), content.name()));
    }
}
