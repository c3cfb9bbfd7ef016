/** A contract as plain data: who may read and write what, at each place of a resource. */
@NullMarked
package org.openapiinterfaces.server.internal.model;

import org.jspecify.annotations.NullMarked;
