/** The pass {@code merge-patch}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.mergepatch;

import org.jspecify.annotations.NullMarked;
