/** Finds out which components, paths and tags are in use, and removes those that are not. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.usage;

import org.jspecify.annotations.NullMarked;
