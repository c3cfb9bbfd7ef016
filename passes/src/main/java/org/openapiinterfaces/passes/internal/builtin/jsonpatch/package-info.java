/** The pass {@code json-patch}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.jsonpatch;

import org.jspecify.annotations.NullMarked;
