/** The language server: a front end on the chain, with no rule of the language of its own. */
@NullMarked
package org.openapiinterfaces.lsp.internal;

import org.jspecify.annotations.NullMarked;
