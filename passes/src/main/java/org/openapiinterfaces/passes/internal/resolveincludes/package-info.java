/** The pass {@code resolve-includes}. */
@NullMarked
package org.openapiinterfaces.passes.internal.resolveincludes;

import org.jspecify.annotations.NullMarked;
