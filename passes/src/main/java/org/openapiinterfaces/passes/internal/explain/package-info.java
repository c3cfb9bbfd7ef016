/** The table behind {@code --explain}. */
@NullMarked
package org.openapiinterfaces.passes.internal.explain;

import org.jspecify.annotations.NullMarked;
