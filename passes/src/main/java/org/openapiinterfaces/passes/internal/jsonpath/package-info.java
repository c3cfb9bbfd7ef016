/** JSONPath, as RFC 9535 has it. It knows only Jackson trees. */
@NullMarked
package org.openapiinterfaces.passes.internal.jsonpath;

import org.jspecify.annotations.NullMarked;
