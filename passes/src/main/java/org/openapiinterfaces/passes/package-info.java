/** The passes that come with the tool. */
@NullMarked
package org.openapiinterfaces.passes;

import org.jspecify.annotations.NullMarked;
