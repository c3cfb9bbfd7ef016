/** Jackson trees whose nodes know where they were written. */
@NullMarked
package org.openapiinterfaces.tree;

import org.jspecify.annotations.NullMarked;
