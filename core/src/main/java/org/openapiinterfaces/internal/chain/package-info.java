/** Checks the order of a chain. */
@NullMarked
package org.openapiinterfaces.internal.chain;

import org.jspecify.annotations.NullMarked;
