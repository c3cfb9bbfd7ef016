/** The pass {@code overlay}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.overlay;

import org.jspecify.annotations.NullMarked;
