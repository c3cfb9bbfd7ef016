/** The pass {@code generator-forms}. */
@NullMarked
package org.openapiinterfaces.passes.internal.generatorforms;

import org.jspecify.annotations.NullMarked;
