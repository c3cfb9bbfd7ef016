/** Carries and collects what went wrong. */
@NullMarked
package org.openapiinterfaces.internal.mistakes;

import org.jspecify.annotations.NullMarked;
