/** Reads, edits, names and moves single schemas. It knows nothing of interfaces or patches. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.schema;

import org.jspecify.annotations.NullMarked;
