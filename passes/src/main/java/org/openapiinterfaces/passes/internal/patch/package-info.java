/** The form of a JSON Merge Patch schema. */
@NullMarked
package org.openapiinterfaces.passes.internal.patch;

import org.jspecify.annotations.NullMarked;
