package org.openapiinterfaces.server.internal.model;

import java.util.Map;

/** Finds resources, in a contract or in a converted document. Each method throws an {@link IllegalArgumentException} if it cannot. */
public interface ResourceSource {
    /** Reads converted documents. The artifact {@code openapi-interfaces-server} provides one as a service. */
    interface DocumentReader {
        ResourceSource read(String text);
    }

    ResourceModel atPath(String path);

    ResourceModel named(String name);

    /** The resource that has the schemas of these names. */
    ResourceModel withSchemas(Map<Method, String> names);
}
