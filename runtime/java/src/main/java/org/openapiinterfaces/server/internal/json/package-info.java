/** JSON as text, the places in it, and the problem document that says what is wrong there. */
@NullMarked
package org.openapiinterfaces.server.internal.json;

import org.jspecify.annotations.NullMarked;
