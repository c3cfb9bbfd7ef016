/** The pass {@code check-patches}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import org.jspecify.annotations.NullMarked;
