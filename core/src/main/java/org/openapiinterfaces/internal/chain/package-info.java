/** Checks the order of a chain, and gives it a stack to run on. */
@NullMarked
package org.openapiinterfaces.internal.chain;

import org.jspecify.annotations.NullMarked;
