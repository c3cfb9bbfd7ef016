/** The pass {@code derive-variants}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.derivevariants;

import org.jspecify.annotations.NullMarked;
