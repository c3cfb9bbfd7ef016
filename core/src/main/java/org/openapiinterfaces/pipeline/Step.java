package org.openapiinterfaces.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.OutputPass;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;

/**
 * A pass with its options, as it is in a chain.
 *
 * @param pass the pass
 * @param options its options
 * @param <O> the type of the options
 */
public record Step<O extends Record>(Pass<O> pass, O options) {
    /** A pass with its default options. */
    public static <O extends Record> Step<O> of(Pass<O> pass) {
        return new Step<>(pass, pass.defaults());
    }

    /** The pass's name. */
    public String name() {
        return pass.name();
    }

    /** Has the pass check these options. */
    public void check(Reporter reporter) {
        pass.checkOptions(options, reporter);
    }

    void run(Document document, PassContext context) {
        // A plugin's libraries look for their services here. The thread is the engine's own.
        Thread.currentThread().setContextClassLoader(pass.getClass().getClassLoader());
        pass.run(document, options, context);
    }

    ObjectNode output(Document document, PassContext context) {
        Thread.currentThread().setContextClassLoader(pass.getClass().getClassLoader());
        return ((OutputPass<O>) pass).output(document, options, context);
    }
}
