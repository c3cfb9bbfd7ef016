package org.openapiinterfaces.passes.internal.derivevariants;

import org.openapiinterfaces.openapi.Site;

/** A schema that an operation or a generated variant needs in one form. */
record Use(Site schema, Form form) {
    /** Whether the schema is from an interface, so that only its references change. */
    boolean isGenerated() {
        return Flags.isGenerated(schema);
    }
}
