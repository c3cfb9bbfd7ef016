/** The pass {@code split-variants}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import org.jspecify.annotations.NullMarked;
