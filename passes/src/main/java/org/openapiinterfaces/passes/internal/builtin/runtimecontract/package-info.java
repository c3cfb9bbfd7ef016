/** The pass {@code runtime-contract}. */
@NullMarked
package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import org.jspecify.annotations.NullMarked;
