/** The pass {@code target-version}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.targetversion;

import org.jspecify.annotations.NullMarked;
