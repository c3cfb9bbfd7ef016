/** The pass {@code bundle}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.bundle;

import org.jspecify.annotations.NullMarked;
