package org.openapiinterfaces.passes.internal.builtin.overlay;

import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.FileName;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.operations.RequiredRootKeys;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Applies an OpenAPI Overlay. */
public final class Overlay implements Pass<Overlay.Options> {
    public record Options(
            @Option("An OpenAPI Overlay, of version 1.0, 1.1 or 1.2.")
            Optional<FileName> file) {}

    @Override
    public String name() {
        return "overlay";
    }

    @Override
    public String description() {
        return "Applies an OpenAPI Overlay. Before `resolve-includes` it edits interfaces, and so all their variants.";
    }

    @Override
    public Options defaults() {
        return new Options(Optional.empty());
    }

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    public void checkOptions(Options options, Reporter reporter) {
        if (options.file().isEmpty()) {
            reporter.report(Fields.MISSING_KEY
                    .at(Position.UNKNOWN, "`overlay` needs the option `file`")
                    .withRemedy("add `options: {file: ...}`"));
        }
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        FileName file = options.file().orElseThrow();
        context.readTree(file.path(), file.written()).ifPresent(written -> {
            List<String> keysBefore = Nodes.keys(document.root());
            OverlayAdvice advice = new OverlayAdvice(document, written, context);
            ActionApplier applier = new ActionApplier(document, advice, context);
            List<Action> actions = new OverlayReader(written, file.written(), context).actions();
            for (Action action : actions) {
                if (!applier.apply(action)) {
                    return;
                }
            }
            RequiredRootKeys.adviseIfLost(keysBefore, document.root(), written.path("actions"), context);
            advice.advise(actions);
        });
    }
}
