/** The pass {@code expand-operations}. */
@NullMarked
package org.openapiinterfaces.passes.internal.expandoperations;

import org.jspecify.annotations.NullMarked;
