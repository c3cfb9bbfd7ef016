/** Prints diagnostics and traces, for people and for tools. */
@NullMarked
package org.openapiinterfaces.internal.report;

import org.jspecify.annotations.NullMarked;
