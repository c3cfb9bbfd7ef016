package org.openapiinterfaces.passes.internal.builtin.includefiles;

import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;

/** Merges the files that {@code $includeFiles} names. */
public final class IncludeFiles implements Pass<NoOptions> {
    static final String KEY = "$includeFiles";

    @Override
    public String name() {
        return "include-files";
    }

    @Override
    public String description() {
        return "Merges the paths, webhooks, tags and components of the files that `$includeFiles` names.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public Set<String> consumedKeys() {
        return Set.of(KEY);
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        if (document.root().has(KEY)) {
            FileIncluder inclusion = new FileIncluder(document, context);
            inclusion.includeFrom(document);
            inclusion.localiseReferences();
            document.root().remove(KEY);
        }
    }
}
