/** Runs a chain of passes over one input. */
@NullMarked
package org.openapiinterfaces.pipeline;

import org.jspecify.annotations.NullMarked;
