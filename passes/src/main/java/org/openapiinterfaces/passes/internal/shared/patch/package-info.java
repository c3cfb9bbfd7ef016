/** Turns the schema of a complete value into the schema of its JSON Merge Patch. Start at {@link PatchConverter}. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.patch;

import org.jspecify.annotations.NullMarked;
