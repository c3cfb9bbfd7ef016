/** The regular expressions of ECMA-262, as {@code pattern} and {@code patternProperties} use them. */
@NullMarked
package org.openapiinterfaces.server.internal.pattern;

import org.jspecify.annotations.NullMarked;
