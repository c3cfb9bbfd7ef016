/** Reads the interface language, and names the working keys that passes talk through. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.language;

import org.jspecify.annotations.NullMarked;
