/** The paths and operations of any description. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.operations;

import org.jspecify.annotations.NullMarked;
