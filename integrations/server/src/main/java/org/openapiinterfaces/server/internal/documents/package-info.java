/**
 * Reads a converted OpenAPI document in place of a contract. All that the converter knew and the document does not say is guessed here, from
 * names and from similarity. These guesses exist for released programs, so add none.
 */
@NullMarked
package org.openapiinterfaces.server.internal.documents;

import org.jspecify.annotations.NullMarked;
