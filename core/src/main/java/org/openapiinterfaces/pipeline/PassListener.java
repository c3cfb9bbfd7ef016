package org.openapiinterfaces.pipeline;

import org.openapiinterfaces.openapi.Document;

/** Watches a document go through the chain. It must not change the document. */
public interface PassListener {
    /** Called just before a pass runs. */
    default void before(String pass, Document document) {}

    /** Called when a pass has run. */
    default void after(String pass, Document document) {}

    /** Called in place of {@link #after} when a pass has thrown an exception. */
    default void crashed(String pass, Throwable thrown) {}
}
