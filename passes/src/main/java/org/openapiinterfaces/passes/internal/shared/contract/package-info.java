/** Builds the contract that the runtime libraries follow. {@link org.openapiinterfaces.passes.internal.shared.contract.ContractBuilder} is the place to start. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.contract;

import org.jspecify.annotations.NullMarked;
