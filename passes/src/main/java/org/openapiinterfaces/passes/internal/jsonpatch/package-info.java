/** The pass {@code json-patch}. */
@NullMarked
package org.openapiinterfaces.passes.internal.jsonpatch;

import org.jspecify.annotations.NullMarked;
