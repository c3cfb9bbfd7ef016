package org.openapiinterfaces.server;

/** The result of a request: the value to store, or the error to send. */
public sealed interface Outcome {
    /**
     * The request is valid.
     *
     * @param value the JSON to store. It can hold write-only members, so pass it through {@link Resource#response} before you send it
     */
    record Accepted(String value) implements Outcome {}

    /**
     * The request is not valid, and nothing should be stored.
     *
     * @param status 400 for a wrong body, or 422 for a valid PUT or PATCH that would leave an invalid value
     * @param problem an RFC 9457 document, to send as {@code application/problem+json}
     */
    record Rejected(int status, String problem) implements Outcome {}
}
