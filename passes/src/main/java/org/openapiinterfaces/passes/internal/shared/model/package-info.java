/** Answers questions about what a schema accepts, through its references and its branches. Start at {@link SchemaIndex}. */
@NullMarked
package org.openapiinterfaces.passes.internal.shared.model;

import org.jspecify.annotations.NullMarked;
