/** Applies POST, PUT and PATCH requests to a stored resource, by the schemas of an OpenAPI document. Start with {@link org.openapiinterfaces.server.Contract}. */
@NullMarked
package org.openapiinterfaces.server;

import org.jspecify.annotations.NullMarked;
