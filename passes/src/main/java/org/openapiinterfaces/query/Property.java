package org.openapiinterfaces.query;

/**
 * A named property of an object. A member of an interface is one too, once {@code split-variants} has run.
 *
 * @param name its key
 * @param schema all that the object and its {@code allOf} parts say about it
 */
public record Property(String name, Schema schema) {}
