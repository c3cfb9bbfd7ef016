package org.openapiinterfaces.pass;

/** The options of a pass that has none. */
public record NoOptions() {}
