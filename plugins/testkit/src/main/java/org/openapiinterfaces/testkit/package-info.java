/** Golden-file tests for passes, built in or from a plugin. */
@NullMarked
package org.openapiinterfaces.testkit;

import org.jspecify.annotations.NullMarked;
