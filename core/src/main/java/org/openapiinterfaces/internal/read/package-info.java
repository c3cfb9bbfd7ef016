/** Turns files into located trees, or rejects them with the cause. */
@NullMarked
package org.openapiinterfaces.internal.read;

import org.jspecify.annotations.NullMarked;
