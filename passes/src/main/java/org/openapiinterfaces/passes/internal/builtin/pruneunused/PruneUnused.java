package org.openapiinterfaces.passes.internal.builtin.pruneunused;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.usage.ComponentUses;
import org.openapiinterfaces.passes.internal.shared.usage.UnusedPathsAndTags;
import org.openapiinterfaces.tree.Position;

/** Removes the components that nothing reaches from outside {@code components}. */
public final class PruneUnused implements Pass<PruneUnused.Options> {

    /** The option {@code keep} of {@code prune-unused} names a component that does not exist. */
    static final Problem NOTHING_TO_KEEP =
            Problem.warning("nothing-to-keep", "correct the name in the option `keep`, or remove it");

    /** {@code prune-unused} removed nothing, because it could not read a file that the document refers to. */
    static final Problem NOT_PRUNED = Problem.advice(
            "not-pruned", "correct the path or the file; run with `--bundle` to see what is wrong with it");

    public record Options(
            @Option(
                    "Components to keep, together with those that they use. Write `Name`, or `schemas/Name` for one section.")
            List<String> keep,

            @Option("Whether to remove the tags that no operation uses.")
            boolean tags,

            @Option("Whether to remove the paths and webhooks that have no operation.")
            boolean paths) {}

    @Override
    public String name() {
        return "prune-unused";
    }

    @Override
    public String description() {
        return "Removes the components that no path, webhook or `security` uses.";
    }

    @Override
    public Options defaults() {
        return new Options(List.of(), false, false);
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("rewrite-interfaces", "an `$interface` counts as a use only once it is a `$ref`"),
                Order.after("derive-variants", "deriving changes which schemas are used"));
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        if (options.paths()) {
            UnusedPathsAndTags.removeEmptyPaths(document);
        }
        ComponentUses uses = new ComponentUses(document, context);
        List<Site> roots = uses.roots();
        roots.add(document.components(Interfaces.SECTION));
        List<Site> components = uses.components();
        for (String name : options.keep()) {
            if (!roots.addAll(components.stream()
                    .filter(component ->
                            name.equals(component.name()) || name.equals(component.keyword() + "/" + component.name()))
                    .toList())) {
                context.report(NOTHING_TO_KEEP
                        .at(Position.UNKNOWN, "no component is named `" + name + "`")
                        .suggesting(name, components.stream().map(Site::name).toList()));
            }
        }

        Set<JsonNode> reached = SchemaGraph.reachedFrom(roots, uses::of);
        if (!uses.unread().isEmpty()) {
            Reference first = uses.unread().get(0);
            context.report(NOT_PRUNED.at(
                    first.value(), "`" + first.text() + "` cannot be read and may use any component, so all are kept"));
            return;
        }
        if (options.tags() && !uses.mayUseAnyTag()) {
            UnusedPathsAndTags.removeTags(name -> !uses.tags().contains(name), document);
        }
        ComponentUses.remove(components.stream()
                .filter(component -> !reached.contains(component.value()))
                .toList());
    }
}
