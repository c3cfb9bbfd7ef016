package org.openapiinterfaces.server;

/** Whether a client may read a member, or write it with one kind of request. */
enum Access {
    /** This alternative does not know the member, so it gives no access. Another that also fits the value can. */
    UNDECLARED,
    ALLOWED,
    /** No access, whatever the other alternatives say. */
    DENIED;

    /** The access if two alternatives both apply. */
    Access and(Access other) {
        return compareTo(other) > 0 ? this : other;
    }
}
