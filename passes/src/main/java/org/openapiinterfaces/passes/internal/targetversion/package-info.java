/** The pass {@code target-version}. */
@NullMarked
package org.openapiinterfaces.passes.internal.targetversion;

import org.jspecify.annotations.NullMarked;
