package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.server.internal.model.ContractReader;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.tree.Nodes;

/**
 * Builds a contract, one resource at a time. {@link PlaceFinder} works out who may read and write what, and {@link NodeWriter} and
 * {@link SchemaWriter} write that down. After an exception, make a new one.
 */
public final class ContractBuilder {
    private final DocumentSchemas document;
    private final PlaceFinder places;
    private final SchemaWriter schemas;
    private final NodeWriter nodes;
    private final SecretsInDoubt secrets = new SecretsInDoubt();
    private final ObjectNode resources = JsonNodeFactory.instance.objectNode();

    public ContractBuilder(DocumentSchemas document, Knowledge knowledge) {
        this.document = document;
        this.places = new PlaceFinder(document, knowledge);
        this.schemas = new SchemaWriter(document);
        this.nodes = new NodeWriter(document, schemas, knowledge.fillsIn());
    }

    /**
     * Throws an {@link IllegalArgumentException} if one of the {@code contents} cannot be read.
     *
     * @param created finds the response of the POST. If that throws, or cannot be read, the contract only keeps the reason
     */
    public void add(
            String name, Map<Method, PathResource.Content> contents, Supplier<Optional<PathResource.Content>> created) {
        ObjectNode resource = resources.objectNode().put("node", nodes.nameOf(placeOf(name, contents)));
        if (contents.values().stream()
                .flatMap(content -> content.schemas().stream())
                .anyMatch(document::meansObject)) {
            resource.put("object", true);
        }
        contents.forEach((method, content) -> {
            String hint = name + "." + method.key();
            ObjectNode endpoint =
                    resource.putObject(method.key()).put("schema", schemas.nameOf("allOf", content.schemas(), hint));
            content.key()
                    .ifPresent(key -> endpoint.put("envelope", key)
                            .put("body", schemas.nameOf("allOf", List.of(content.body()), hint + ".body")));
        });
        addCreated(name, contents, created, resource);
        resources.set(name, resource);
    }

    private void addCreated(
            String name,
            Map<Method, PathResource.Content> contents,
            Supplier<Optional<PathResource.Content>> created,
            ObjectNode resource) {
        Optional<PathResource.Content> response;
        try {
            response = created.get();
            response.ifPresent(content -> document.checkReadable(content.body()));
        } catch (IllegalArgumentException unreadable) {
            resource.putObject("created").put("leftOut", unreadable.getMessage());
            return;
        }

        response.filter(content -> !contents.containsKey(Method.GET)
                        || !targets(content).equals(targets(contents.get(Method.GET))))
                .map(content -> placeOf(name + ".created", Map.of(Method.GET, content)))
                .ifPresent(place -> secrets.find(place)
                        .ifPresentOrElse(
                                secret -> resource.putObject("created").put("leftOut", SecretsInDoubt.reason(secret)),
                                () -> resource.putObject("created").put("node", nodes.nameOf(place))));
    }

    private List<Identity> targets(PathResource.Content content) {
        return content.schemas().stream()
                .map(schema -> schema.value().size() == 1
                        ? document.index().target(schema).orElse(schema)
                        : schema)
                .map(Identity::of)
                .toList();
    }

    /** The properties of the requests that are never written, because Get marks them as read-only. */
    public List<Site> ignoredProperties() {
        return nodes.ignored();
    }

    /** Why a stored value of a resource could pass a secret off as a readable member, if it could. It throws as {@link #add} does. */
    public Optional<String> secretInDoubt(String name, Map<Method, PathResource.Content> contents) {
        return contents.containsKey(Method.GET)
                ? secrets.find(placeOf(name, contents)).map(SecretsInDoubt::reason)
                : Optional.empty();
    }

    private Place placeOf(String name, Map<Method, PathResource.Content> contents) {
        Map<Method, List<Source>> sources = new EnumMap<>(Method.class);
        contents.forEach((method, content) -> {
            document.checkReadable(content.body());
            sources.put(
                    method,
                    content.schemas().stream()
                            .map(schema -> new Source(schema, false))
                            .toList());
        });
        return places.find(sources, name);
    }

    /** {@code leftOut} has the reason for each resource that was not added. */
    public ObjectNode contract(Map<String, String> leftOut) {
        ObjectNode contract =
                resources.objectNode().put("contract", ContractReader.FORMAT).set("resources", resources);
        leftOut.forEach((name, reason) -> Nodes.objectAt(contract, "leftOut").put(name, reason));
        return contract.<ObjectNode>set("nodes", nodes.written()).set("schemas", schemas.written());
    }
}
