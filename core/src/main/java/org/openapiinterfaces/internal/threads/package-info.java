/** The threads that the engine works on. */
@NullMarked
package org.openapiinterfaces.internal.threads;

import org.jspecify.annotations.NullMarked;
