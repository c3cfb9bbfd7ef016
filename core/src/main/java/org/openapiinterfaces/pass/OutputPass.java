package org.openapiinterfaces.pass;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.openapiinterfaces.openapi.Document;

/**
 * A pass that writes a JSON file of its own in place of the OpenAPI document. Wherever it is in a chain, it writes that after the last pass. If
 * a chain has several, the last of them writes the result.
 *
 * @param <O> its options
 */
public interface OutputPass<O extends Record> extends Pass<O> {
    /** The result of the conversion. It is called unless a pass has reported an error, and may change the finished document. */
    ObjectNode output(Document document, O options, PassContext context);

    /** Called before each pass of the chain, so that this one can note in the document what that pass may remove. */
    default void beforePass(String pass, Document document, PassContext context) {}

    @Override
    default void run(Document document, O options, PassContext context) {}
}
