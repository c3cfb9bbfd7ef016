/** The pass {@code fold-enums}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.foldenums;

import org.jspecify.annotations.NullMarked;
