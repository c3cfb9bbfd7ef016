/** Derives the request, response and patch forms of plain schemas. */
@NullMarked
package org.openapiinterfaces.passes.internal.forms;

import org.jspecify.annotations.NullMarked;
