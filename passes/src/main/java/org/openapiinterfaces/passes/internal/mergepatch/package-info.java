/** The pass {@code merge-patch}. */
@NullMarked
package org.openapiinterfaces.passes.internal.mergepatch;

import org.jspecify.annotations.NullMarked;
