/** Converts one input or many: find them, convert them in parallel, then write. */
@NullMarked
package org.openapiinterfaces.internal.batch;

import org.jspecify.annotations.NullMarked;
