/** The pass {@code prune-unused}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.pruneunused;

import org.jspecify.annotations.NullMarked;
