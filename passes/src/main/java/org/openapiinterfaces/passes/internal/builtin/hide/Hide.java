package org.openapiinterfaces.passes.internal.builtin.hide;

import java.util.List;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.HiddenDeclarations;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.usage.ComponentUses;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Removes the parts of an API that have a marker, and everything that names them.
 *
 * <p>It runs when interfaces have become schemas, so that one piece of code serves both kinds of document. It runs before
 * patches are derived, so that no later pass repeats a hidden property. After the last pass, {@link OutputCheck} searches the result.
 */
public final class Hide implements Pass<Hide.Options> {

    /** No part of the document has a marker that {@code --hide} names. */
    static final Problem NO_MATCH = Problem.advice(
            "marker-matches-nothing",
            "check the spelling; a part is marked if the key is `true`, or has the value after the `=`");

    public record Options(
            @Option("What marks a hidden part: `KEY` for a key that is true, or `KEY=VALUE`.")
            List<String> markers) {}

    @Override
    public String name() {
        return "hide";
    }

    @Override
    public String description() {
        return "Removes the parts that have a marker, such as `x-internal: true`, and everything that names them.";
    }

    @Override
    public Options defaults() {
        return new Options(List.of());
    }

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    public List<Order> order() {
        return Stream.concat(
                        Stream.of("include-files", "bundle", "resolve-includes", "expand-operations", "split-variants")
                                .map(pass -> Order.after(pass, "`" + pass + "` adds parts that may be marked")),
                        Stream.of(
                                        "derive-variants",
                                        "merge-patch",
                                        "discriminator-nulls",
                                        "fold-enums",
                                        "target-version",
                                        "prune-emit")
                                .map(pass -> Order.before(
                                        pass, "`" + pass + "` moves or removes markers, or repeats hidden names")))
                .toList();
    }

    @Override
    public void checkOptions(Options options, Reporter reporter) {
        if (options.markers().isEmpty()) {
            reporter.report(Fields.MISSING_KEY
                    .at(Position.UNKNOWN, "`hide` needs the option `markers`")
                    .withRemedy("add `options: {markers: [x-internal]}`"));
        }
        for (String text : options.markers()) {
            if (Marker.parse(text).isEmpty()) {
                reporter.report(Fields.WRONG_VALUE
                        .at(Position.UNKNOWN, "`" + text + "` is not a marker")
                        .withRemedy(
                                "write one key, as in `x-internal`, or a key and a value, as in `x-audience=staff`"));
            }
        }
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        Marks marks = new Marks(
                options.markers().stream()
                        .flatMap(text -> Marker.parse(text).stream())
                        .toList(),
                Nodes.textsIn(document.root().path(WorkingKeys.MARKERS)));
        HiddenNames removed = new HiddenNames();
        context.checkOutput(output -> {
            // A contract is private, and has to name what is hidden.
            OutputCheck.run(output, marks, context.hasRun("runtime-contract") ? new HiddenNames() : removed, context);
        });

        HiddenDeclarations declarations = new HiddenDeclarations(document);
        hide(document, marks, removed, context);
        declarations.note(marks::areOn);
        // A chain that makes no variants may have no `prune-emit` to take a working key out.
        if (context.hasRun("split-variants")) {
            WorkingKeys.addNames(document.root(), WorkingKeys.MARKERS, options.markers());
        }
    }

    private static void hide(Document document, Marks marks, HiddenNames removed, PassContext context) {
        SchemaIndex index = new SchemaIndex(document);
        ComponentUses uses = new ComponentUses(document, context);
        HiddenPartFinder.Found found = new HiddenPartFinder(marks, index, uses, context).find();
        HiddenParts hidden = found.parts();
        removed.names().addAll(found.namesInOtherFiles());
        if (hidden.all().isEmpty() && hidden.namesBySchema().isEmpty()) {
            return;
        }
        new HiddenMentions(hidden, found.values(), index).hideAndRemove();
        if (!new HidingChecks(hidden, index, context).checkAll()) {
            return;
        }
        hidden.outermost().forEach(removed::addAllIn);
        hidden.namesBySchema().values().forEach(removed.names()::addAll);
        removed.values().addAll(found.values().texts());
        Orphans orphans = new Orphans(hidden, index, uses);
        PartRemover.remove(hidden, index, context);
        orphans.remove(new ComponentUses(document, context), document).forEach(removed::addAllIn);
    }
}
