package org.openapiinterfaces.server;

import java.util.List;

/** What a schema of a resource is for. */
enum Role {
    GET,
    POST,
    PUT,
    PATCH;

    static final List<Role> REQUESTS = List.of(POST, PUT, PATCH);
}
