/** Validates and applies the requests of an API, and builds its responses. Start with {@link org.openapiinterfaces.server.Contract}. */
@NullMarked
package org.openapiinterfaces.server;

import org.jspecify.annotations.NullMarked;
