/** The pass {@code docs-forms}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.docsforms;

import org.jspecify.annotations.NullMarked;
