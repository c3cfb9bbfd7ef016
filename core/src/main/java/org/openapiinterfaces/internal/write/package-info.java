/** Turns trees into bytes, and puts bytes into files safely. */
@NullMarked
package org.openapiinterfaces.internal.write;

import org.jspecify.annotations.NullMarked;
