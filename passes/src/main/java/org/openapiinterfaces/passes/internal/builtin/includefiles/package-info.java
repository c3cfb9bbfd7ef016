/** The pass {@code include-files}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.includefiles;

import org.jspecify.annotations.NullMarked;
