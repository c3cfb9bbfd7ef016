/** The pass {@code generator-forms}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.generatorforms;

import org.jspecify.annotations.NullMarked;
