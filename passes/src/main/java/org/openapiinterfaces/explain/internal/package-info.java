/** The table of {@code --explain}. It watches a chain, and is no part of one. */
@NullMarked
package org.openapiinterfaces.explain.internal;

import org.jspecify.annotations.NullMarked;
