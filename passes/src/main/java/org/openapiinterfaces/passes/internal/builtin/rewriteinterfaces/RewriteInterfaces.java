package org.openapiinterfaces.passes.internal.builtin.rewriteinterfaces;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.VariantTargets;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.tree.Nodes;

/** Turns each {@code $interface} in a schema's place into a {@code $ref}. */
public final class RewriteInterfaces implements Pass<NoOptions> {
    @Override
    public String name() {
        return "rewrite-interfaces";
    }

    @Override
    public String description() {
        return "Turns each `$interface` into a `$ref`, and reports those that have no target.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("include-files", "included files have references too"),
                Order.after("split-variants", "the schemas that references will name must exist"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public Set<String> consumedKeys() {
        return Set.of(InterfaceReference.KEY);
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        VariantTargets targets = new VariantTargets(document);
        ReferenceMistakes mistakes = new ReferenceMistakes(document, context);
        Map<String, Optional<String>> pointers = new HashMap<>();
        Output.each(document, site -> {
            JsonNode written = site.node().get(InterfaceReference.KEY);
            if (written != null && mistakes.isWellFormed(site, written)) {
                Optional<String> target = pointers.computeIfAbsent(
                        written.textValue(),
                        text -> targets.of(InterfaceReference.parse(text)).map(Site::pointer));
                if (target.isPresent()) {
                    if (RootPointers.isBelowId(site)) {
                        context.report(
                                Interfaces.IDENTIFIER.at(
                                        written,
                                        "this reference is inside a schema with an `$id`, so strict tools will look for its target in that schema"));
                    }
                    Nodes.replaceKey(site.node(), InterfaceReference.KEY, "$ref", Nodes.text(target.get(), written));
                } else {
                    mistakes.explainDangling(InterfaceReference.parse(written.textValue()), written);
                }
            }
        });
    }
}
