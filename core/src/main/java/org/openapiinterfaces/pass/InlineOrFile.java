package org.openapiinterfaces.pass;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * An option that is an object or a list, written in place or in a file whose path stands in its place. The file is
 * read when {@code pipeline.yml} is checked.
 *
 * @param content the located tree. It is shared between runs, so copy what goes into a document.
 */
public record InlineOrFile(JsonNode content) {}
