/** Reasons about any JSON Schema in a description. It knows nothing of interfaces or patches. */
@NullMarked
package org.openapiinterfaces.passes.internal.schema;

import org.jspecify.annotations.NullMarked;
