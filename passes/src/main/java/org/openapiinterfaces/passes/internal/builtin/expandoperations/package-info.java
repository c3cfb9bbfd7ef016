/** The pass {@code expand-operations}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.expandoperations;

import org.jspecify.annotations.NullMarked;
