/** The pass {@code overlay}. */
@NullMarked
package org.openapiinterfaces.passes.internal.overlay;

import org.jspecify.annotations.NullMarked;
