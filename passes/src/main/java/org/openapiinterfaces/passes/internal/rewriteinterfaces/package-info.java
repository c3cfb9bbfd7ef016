/** The pass {@code rewrite-interfaces}. */
@NullMarked
package org.openapiinterfaces.passes.internal.rewriteinterfaces;

import org.jspecify.annotations.NullMarked;
