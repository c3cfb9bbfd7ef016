/** Read-only questions about the schemas and operations of a document, for a pass. Start with {@link org.openapiinterfaces.query.Operation#all} or {@link org.openapiinterfaces.query.Schema#at}. */
@NullMarked
package org.openapiinterfaces.query;

import org.jspecify.annotations.NullMarked;
