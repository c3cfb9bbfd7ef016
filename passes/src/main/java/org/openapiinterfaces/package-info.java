/** The entry point for Java programs. */
@NullMarked
package org.openapiinterfaces;

import org.jspecify.annotations.NullMarked;
