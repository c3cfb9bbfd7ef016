/** The pass {@code prune-unused}. */
@NullMarked
package org.openapiinterfaces.passes.internal.pruneunused;

import org.jspecify.annotations.NullMarked;
