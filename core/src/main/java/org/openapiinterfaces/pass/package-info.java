/** What a pass, built in or from a plugin, is written against. */
@NullMarked
package org.openapiinterfaces.pass;

import org.jspecify.annotations.NullMarked;
