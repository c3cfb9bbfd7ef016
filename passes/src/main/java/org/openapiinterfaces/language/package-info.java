/** A typed, read-only view of the interface language. {@code OpenApiInterfaces.declarations} gives it. */
@NullMarked
package org.openapiinterfaces.language;

import org.jspecify.annotations.NullMarked;
