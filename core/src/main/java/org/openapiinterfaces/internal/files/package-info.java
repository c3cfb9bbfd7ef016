/** Names files, and replaces them safely. */
@NullMarked
package org.openapiinterfaces.internal.files;

import org.jspecify.annotations.NullMarked;
