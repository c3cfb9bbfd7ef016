/** Loads plugins with PF4J. No other code knows PF4J. */
@NullMarked
package org.openapiinterfaces.internal.host;

import org.jspecify.annotations.NullMarked;
