/** The pass {@code bundle}. */
@NullMarked
package org.openapiinterfaces.passes.internal.bundle;

import org.jspecify.annotations.NullMarked;
