/** Turns trees into bytes. */
@NullMarked
package org.openapiinterfaces.internal.write;

import org.jspecify.annotations.NullMarked;
