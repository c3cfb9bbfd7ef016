package org.openapiinterfaces.server.internal.model;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.openapiinterfaces.server.internal.validator.Schema;

/**
 * One resource of a contract.
 *
 * @param isObject whether it is meant to be an object. With no {@code type}, its schemas also accept {@code null} or a number, which would
 *     replace all that is stored
 * @param created the node of the POST's own response, if that is not Get. It throws if that response could not be read
 */
public record ResourceModel(
        String name, Node node, Map<Method, Endpoint> endpoints, boolean isObject, Optional<Supplier<Node>> created) {
    /**
     * One method of a resource.
     *
     * @param schema what the resource has to fit, without an envelope
     * @param body what a whole body has to fit
     * @param envelope the key under which a body holds the resource
     */
    public record Endpoint(Schema schema, Schema body, Optional<String> envelope) {}

    /** Throws an {@link UnsupportedOperationException} for a method that the API lacks. */
    public Endpoint endpoint(Method method) {
        Endpoint endpoint = endpoints.get(method);
        if (endpoint == null) {
            throw new UnsupportedOperationException(
                    "The OpenAPI document has no " + method + " with a JSON schema for `" + name + "`.");
        }
        return endpoint;
    }
}
