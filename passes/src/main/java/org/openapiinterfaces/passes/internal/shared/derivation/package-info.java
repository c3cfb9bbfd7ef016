/** Derives request, response and patch schemas from hand-written ones. Start at {@link Derivation}. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.derivation;

import org.jspecify.annotations.NullMarked;
