package org.openapiinterfaces.passes.internal.shared.derivation;

import org.openapiinterfaces.passes.internal.shared.schema.Keywords;

/** What a derived schema is for. This decides which properties it leaves out. */
public enum Purpose {
    /** What the server sends. It has no {@code writeOnly} property. */
    RESPONSE,
    /** What outsiders may see, in either direction. It has no hidden property. */
    PUBLIC,
    /** A complete value that a client sends. It has no {@code readOnly} property. */
    REQUEST,
    /** A JSON Merge Patch that a client sends. It has no {@code readOnly} property either. */
    PATCH;

    /** Whether a schema is copied for this purpose. For the others it is changed in place. */
    boolean getsCopy() {
        return this == REQUEST || this == PATCH;
    }

    /** The keyword by which a schema says that its value is left out. */
    String flag() {
        return this == RESPONSE ? "writeOnly" : "readOnly";
    }

    /** The purpose of the schemas under a keyword. Inside an array, a patch holds complete values. */
    Purpose under(String keyword) {
        return this != PATCH || Keywords.PARTIAL_IN_PATCH.contains(keyword) ? this : REQUEST;
    }
}
