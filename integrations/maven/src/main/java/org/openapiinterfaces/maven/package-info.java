/** The Maven goals {@code convert} and {@code check}. */
@NullMarked
package org.openapiinterfaces.maven;

import org.jspecify.annotations.NullMarked;
