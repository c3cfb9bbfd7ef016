package org.openapiinterfaces.query;

/**
 * One media type of a request or a response.
 *
 * @param mediaType as it is written, such as {@code application/json}
 * @param schema what it holds. If the document gives no schema, this one accepts anything
 */
public record Body(String mediaType, Schema schema) {}
