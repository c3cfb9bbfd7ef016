package org.openapiinterfaces.server.internal.model;

import java.util.List;
import java.util.Locale;

/** What a schema of a resource is for. GET stands for every response. */
public enum Method {
    GET,
    POST,
    PUT,
    PATCH;

    public static final List<Method> REQUESTS = List.of(POST, PUT, PATCH);

    /** As a contract writes it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
