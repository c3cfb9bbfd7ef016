package org.openapiinterfaces.passes;

import com.fasterxml.jackson.databind.JsonNode;

/** A schema, and the test's own model of its values. */
public record Typed(Shape shape, JsonNode schema) {}
