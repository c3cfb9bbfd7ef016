/** The pass {@code include-files}. */
@NullMarked
package org.openapiinterfaces.passes.internal.includefiles;

import org.jspecify.annotations.NullMarked;
