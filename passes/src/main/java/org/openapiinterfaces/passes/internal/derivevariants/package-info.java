/** The pass {@code derive-variants}. */
@NullMarked
package org.openapiinterfaces.passes.internal.derivevariants;

import org.jspecify.annotations.NullMarked;
