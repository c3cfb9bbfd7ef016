/** A plugin with two passes for a company's own conventions. */
@NullMarked
package org.openapiinterfaces.example;

import org.jspecify.annotations.NullMarked;
