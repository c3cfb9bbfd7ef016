package org.openapiinterfaces.passes.internal.patch;

import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;

/**
 * What one object schema of a patch owes to the whole value, noted while every schema still has Put's shape.
 *
 * @param required the keys that the patch must name: discriminators, and that of an envelope
 * @param fixed the keys that get no null, since this schema or one that always applies with it requires them
 * @param neverNull the keys for which this schema must refuse null, if nothing in it does so by itself
 */
record Obligations(Site schema, List<String> required, Set<String> fixed, List<String> neverNull) {}
