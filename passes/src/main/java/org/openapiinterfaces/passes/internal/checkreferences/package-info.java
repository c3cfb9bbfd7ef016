/** The pass {@code check-references}. */
@NullMarked
package org.openapiinterfaces.passes.internal.checkreferences;

import org.jspecify.annotations.NullMarked;
