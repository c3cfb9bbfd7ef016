/** The pass {@code fold-enums}. */
@NullMarked
package org.openapiinterfaces.passes.internal.foldenums;

import org.jspecify.annotations.NullMarked;
