/** The pass {@code split-variants}. */
@NullMarked
package org.openapiinterfaces.passes.internal.splitvariants;

import org.jspecify.annotations.NullMarked;
