package sample;

import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;

/** A pass outside our own packages, which a plugin never loads for itself. */
public final class Sample implements Pass<NoOptions> {
    @Override
    public String name() {
        return "sample";
    }

    @Override
    public String description() {
        return "Does nothing.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {}
}
