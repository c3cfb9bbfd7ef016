/** The pass {@code problem-responses}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.problemresponses;

import org.jspecify.annotations.NullMarked;
