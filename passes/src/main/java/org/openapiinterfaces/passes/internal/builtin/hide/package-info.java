/** The pass {@code hide}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.hide;

import org.jspecify.annotations.NullMarked;
