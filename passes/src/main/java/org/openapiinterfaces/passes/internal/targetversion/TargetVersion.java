package org.openapiinterfaces.passes.internal.targetversion;

import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.language.Interfaces;
import org.openapiinterfaces.passes.internal.language.Schemas;

/** Writes what the document's version can say. */
public final class TargetVersion implements Pass<NoOptions> {
    @Override
    public String name() {
        return "target-version";
    }

    @Override
    public String description() {
        return "Writes schemas in the form that the document's OpenAPI version has.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        if (document.version() != OpenApiVersion.V3_0 && Interfaces.areDeclaredIn(document)) {
            Interfaces.eachEmitted(document, site -> {
                if (site.is(Kind.SCHEMA)) {
                    Schemas.nullableToType(site.node());
                }
            });
        }
    }
}
