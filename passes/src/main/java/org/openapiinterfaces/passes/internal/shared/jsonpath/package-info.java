/** JSONPath, as RFC 9535 has it. It knows only Jackson trees. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.jsonpath;

import org.jspecify.annotations.NullMarked;
