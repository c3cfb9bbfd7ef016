/** The pass {@code discriminator-nulls}. */
@NullMarked
package org.openapiinterfaces.passes.internal.discriminatornulls;

import org.jspecify.annotations.NullMarked;
