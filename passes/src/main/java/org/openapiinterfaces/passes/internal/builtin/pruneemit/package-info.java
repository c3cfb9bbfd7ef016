/** The pass {@code prune-emit}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.pruneemit;

import org.jspecify.annotations.NullMarked;
