/** The pass {@code check-patches}. */
@NullMarked
package org.openapiinterfaces.passes.internal.checkpatches;

import org.jspecify.annotations.NullMarked;
