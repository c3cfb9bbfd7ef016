package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/**
 * A JSON body of a PATCH operation, with the resource that it changes. Deriving and checking both start from these.
 *
 * <p>The resource is the JSON success response of the GET on the same path, or else that of the PATCH itself. A response
 * counts only if it {@link #matches} the body. An envelope such as <code>{"user": {...}}</code> is looked through, on either
 * side.
 *
 * @param mediaType the body's entry under {@code content}
 * @param resource knows nothing if no response matches
 * @param isReturnedByGet whether the resource is the GET's 200 response itself, with no envelope on either side
 */
public record PatchBody(
        Site operation,
        String mediaType,
        Site schema,
        Set<String> pathParameters,
        StoredValue resource,
        boolean isReturnedByGet) {

    /** Those of all the paths of a document. */
    public static List<PatchBody> findAll(SchemaIndex index) {
        References references = index.references();
        Endpoints endpoints = new Endpoints(index.document(), references);
        List<PatchBody> bodies = new ArrayList<>();
        for (Site path : endpoints.paths()) {
            for (Site patch : endpoints.operation(path, "patch").stream().toList()) {
                List<Site> responses = Stream.concat(endpoints.operation(path, "get").stream(), Stream.of(patch))
                        .flatMap(operation -> successResponse(operation, references).stream())
                        .toList();
                for (Site content : references
                        .follow(patch.child("requestBody"))
                        .child("content")
                        .children()) {
                    if (MediaTypes.mayBePartialJson(content.name())) {
                        Site schema = references.follow(content).child("schema");
                        bodies.add(new PatchBody(
                                        patch,
                                        content.name(),
                                        schema,
                                        Endpoints.placeholders(path.name()),
                                        StoredValue.of(index, List.of()),
                                        false)
                                .withResourceFrom(responses, index));
                    }
                }
            }
        }
        return bodies;
    }

    /** Whether the body has the very schema of its resource, which then tells a patch nothing more. */
    public boolean isItsOwnResource(SchemaIndex index) {
        List<Identity> own = new CombinedSchema(index, List.of(schema)).objectRules();
        return !own.isEmpty() && own.equals(resource.schema().objectRules());
    }

    /** The first success response that is JSON. A 200 or 2XX comes before the others. */
    private static Optional<Site> successResponse(Site operation, References references) {
        return operation.child("responses").children().stream()
                .filter(response -> response.name().startsWith("2")
                        && jsonSchemaOf(response, references).isPresent())
                .min(Comparator.comparing(response -> !isOk(response)));
    }

    private static boolean isOk(Site response) {
        return response.name().equals("200") || response.name().equalsIgnoreCase("2XX");
    }

    private static Optional<Site> jsonSchemaOf(Site response, References references) {
        return references.follow(response).child("content").children().stream()
                .filter(content -> MediaTypes.isAnyJson(content.name()))
                .map(content -> references.follow(content).child("schema"))
                .findFirst();
    }

    private PatchBody withResourceFrom(List<Site> responses, SchemaIndex index) {
        CombinedSchema body = new CombinedSchema(index, List.of(schema));
        for (Site response : responses) {
            CombinedSchema returned = new CombinedSchema(
                    index, jsonSchemaOf(response, index.references()).stream().toList());
            boolean isDirect = matches(body, returned);
            Optional<StoredValue> found = isDirect
                    ? Optional.of(StoredValue.of(index, returned.declared()))
                    : throughEnvelopes(body, returned, index);
            if (found.isPresent()) {
                boolean isGet = response.owner()
                        .flatMap(Site::owner)
                        .orElseThrow()
                        .name()
                        .equals("get");
                return new PatchBody(
                        operation, mediaType, schema, pathParameters, found.get(), isDirect && isGet && isOk(response));
            }
        }
        return this;
    }

    private static Optional<StoredValue> throughEnvelopes(
            CombinedSchema body, CombinedSchema returned, SchemaIndex index) {
        Optional<StoredValue> unwrapped = inside(returned, body, index);
        if (unwrapped.isPresent()) {
            return unwrapped;
        }
        List<StoredValue> wrapped = new ArrayList<>();
        for (String key : body.propertyNames()) {
            CombinedSchema inner = body.property(key);
            (sharesNames(inner, returned)
                            ? Optional.of(StoredValue.of(index, returned.declared()))
                            : inside(returned, inner, index))
                    .ifPresent(value -> wrapped.add(value.wrappedIn(key)));
        }
        return wrapped.size() == 1 ? Optional.of(wrapped.get(0)) : Optional.empty();
    }

    private static Optional<StoredValue> inside(CombinedSchema returned, CombinedSchema body, SchemaIndex index) {
        return resourceInside(returned, body, index).map(schemas -> StoredValue.of(index, schemas));
    }

    /** The schemas of the one property of a response that matches the body, such as {@code data} beside {@code meta}. In a union, each branch can have one. */
    public static Optional<List<Site>> resourceInside(CombinedSchema returned, CombinedSchema body, SchemaIndex index) {
        List<Site> direct = matchingProperty(returned, body);
        List<Site> inBranches = SchemaGraph.distinct(returned.possibleParts().stream()
                .flatMap(part -> matchingProperty(new CombinedSchema(index, List.of(part)), body).stream())
                .toList());
        if (!direct.isEmpty()
                || inBranches.isEmpty()
                || returned.possibleParts().size() <= returned.parts().size()) {
            return direct.isEmpty() ? Optional.empty() : Optional.of(direct);
        }
        ObjectNode either = Nodes.object(inBranches.get(0).value());
        inBranches.stream().map(Site::value).distinct().forEach(either.putArray("anyOf")::add);
        return Optional.of(List.of(Site.root(Kind.SCHEMA, either)));
    }

    /** The schemas of the one property that matches; none if several do. */
    private static List<Site> matchingProperty(CombinedSchema envelope, CombinedSchema body) {
        List<CombinedSchema> matching = envelope.propertyNames().stream()
                .map(envelope::property)
                .filter(held -> sharesNames(body, held))
                .toList();
        return matching.size() == 1 ? matching.get(0).declared() : List.of();
    }

    /** Like {@link #matches}, for objects that have at least one name in common. */
    public static boolean sharesNames(CombinedSchema body, CombinedSchema stored) {
        return !Collections.disjoint(body.possibleNames(), stored.possibleNames()) && matches(body, stored);
    }

    /**
     * Whether two objects share at least half of the properties of the smaller one. A list, or another resource at the same
     * path, may share a name or two with the body by chance.
     */
    public static boolean matches(CombinedSchema body, CombinedSchema stored) {
        return !stored.isPartlyUnknown()
                && stored.possibleValues().types().contains("object")
                && (shareHalf(body.possibleNames(), stored.possibleNames())
                        || (!Collections.disjoint(body.propertyNames(), stored.propertyNames())
                                && shareHalf(body.propertyNames(), stored.propertyNames())));
    }

    public static boolean shareHalf(Set<String> a, Set<String> b) {
        return a.stream().filter(b::contains).count() * 2 >= Math.min(a.size(), b.size());
    }
}
