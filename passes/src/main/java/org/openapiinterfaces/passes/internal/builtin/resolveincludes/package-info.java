/** The pass {@code resolve-includes}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.resolveincludes;

import org.jspecify.annotations.NullMarked;
