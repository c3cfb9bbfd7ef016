/** The pass {@code check-references}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.checkreferences;

import org.jspecify.annotations.NullMarked;
