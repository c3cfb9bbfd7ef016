/** The pass {@code rewrite-interfaces}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.rewriteinterfaces;

import org.jspecify.annotations.NullMarked;
