/** The document, the walker that knows what is at each place in it, and its references. */
@NullMarked
package org.openapiinterfaces.openapi;

import org.jspecify.annotations.NullMarked;
