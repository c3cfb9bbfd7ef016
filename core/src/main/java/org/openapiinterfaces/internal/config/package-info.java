/** Turns {@code pipeline.yml} and the flags into a checked pipeline. */
@NullMarked
package org.openapiinterfaces.internal.config;

import org.jspecify.annotations.NullMarked;
