/** The pass {@code prune-emit}. */
@NullMarked
package org.openapiinterfaces.passes.internal.pruneemit;

import org.jspecify.annotations.NullMarked;
