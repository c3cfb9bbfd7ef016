/** What several passes know: the interface language, and the working keys that they talk through. */
@NullMarked
package org.openapiinterfaces.passes.internal.language;

import org.jspecify.annotations.NullMarked;
