package org.openapiinterfaces.passes.internal.shared.jsonpath;

/** A query that is not valid, or that asks too much. */
public final class QueryException extends Exception {
    private final int offset;
    private final boolean isTooDeep;

    QueryException(String message, int offset) {
        this(message, offset, false);
    }

    QueryException(String message, int offset, boolean isTooDeep) {
        super(message, null, false, false);
        this.offset = offset;
        this.isTooDeep = isTooDeep;
    }

    /** The index in the query's text. */
    public int offset() {
        return offset;
    }

    public boolean isTooDeep() {
        return isTooDeep;
    }
}
