/** Located errors and warnings, each with a stable code and a remedy. */
@NullMarked
package org.openapiinterfaces.diagnostic;

import org.jspecify.annotations.NullMarked;
