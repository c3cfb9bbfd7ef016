/** The pass {@code discriminator-nulls}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.discriminatornulls;

import org.jspecify.annotations.NullMarked;
