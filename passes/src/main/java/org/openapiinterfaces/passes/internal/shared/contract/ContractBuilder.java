package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource;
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
        this.nodes = new NodeWriter(document, schemas);
    }

    /** Throws an {@link IllegalArgumentException} if a schema cannot be read. */
    public void add(String name, Map<Method, PathResource.Content> contents) {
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
        resources.set(name, resource);
    }

    /** The place of a secret that a stored value of a resource could pass off as a readable member, if there is one. It throws as {@link #add} does. */
    public Optional<String> secretInDoubt(String name, Map<Method, PathResource.Content> contents) {
        return contents.containsKey(Method.GET) ? secrets.find(placeOf(name, contents)) : Optional.empty();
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
