/** The command line. It holds no rules of the language. */
@NullMarked
package org.openapiinterfaces.cli;

import org.jspecify.annotations.NullMarked;
