/** Reads, describes and prints the options of passes, from their records. */
@NullMarked
package org.openapiinterfaces.internal.options;

import org.jspecify.annotations.NullMarked;
