/** Reads the paths and operations of a document. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.operations;

import org.jspecify.annotations.NullMarked;
