/** The node classes that carry a position. */
@NullMarked
package org.openapiinterfaces.internal.tree;

import org.jspecify.annotations.NullMarked;
