/** Validates values against the plain JSON Schema of a contract. */
@NullMarked
package org.openapiinterfaces.server.internal.validator;

import org.jspecify.annotations.NullMarked;
