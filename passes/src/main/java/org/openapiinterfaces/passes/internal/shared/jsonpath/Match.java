package org.openapiinterfaces.passes.internal.shared.jsonpath;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * A selected node and its place.
 *
 * @param holder the object or list that has it; null for the node that the query starts from
 * @param key its key, in an object
 * @param index its index, in a list
 * @param times how often it was selected. Repeats are counted, not listed, since a short query can make very many
 */
public record Match(JsonNode value, @Nullable JsonNode holder, String key, int index, double times) {}
