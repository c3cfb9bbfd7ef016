package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;

/** A node that knows where it was written. */
public sealed interface Located
        permits LocatedObject, LocatedArray, LocatedText, LocatedNumber, LocatedBoolean, LocatedNull {
    Origin origin();

    /** A deep copy whose top node has another origin. */
    JsonNode copyAt(Origin origin);
}
