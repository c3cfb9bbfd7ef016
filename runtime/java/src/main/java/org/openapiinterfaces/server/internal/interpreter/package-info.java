/** Follows the model of a resource. {@link org.openapiinterfaces.server.internal.interpreter.Request} is the place to start. */
@NullMarked
package org.openapiinterfaces.server.internal.interpreter;

import org.jspecify.annotations.NullMarked;
