package org.openapiinterfaces.passes.internal.builtin.resolveincludes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.IncludeMerger;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.Overrides;
import org.openapiinterfaces.passes.internal.shared.language.TemplateInstances;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.tree.Nodes;

/** Gives each interface the keys of the ones that it includes. */
public final class ResolveIncludes implements Pass<NoOptions> {

    @Override
    public String name() {
        return "resolve-includes";
    }

    @Override
    public String description() {
        return "Copies each base into the interfaces that include it, and fills in the parameters of templates. It also reports keywords of the wrong type.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(Order.after("include-files", "a base may be declared in an included file"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public Set<String> consumedKeys() {
        return Set.of(IncludeMerger.KEY);
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        // This is the first pass that sees every file, and the last that sees each schema only once.
        if (!ReservedKeys.isPartlyConverted(document)) {
            ReservedKeys.renameIn(document.root(), context);
            document.each(Kind.SCHEMA, schema -> {
                ReservedKeys.renameIn(schema.node(), context);
                KeywordTypes.check(schema, context);
            });
        }
        if (Interfaces.of(document) instanceof ObjectNode interfaces) {
            Overrides overrides = new Overrides(document, new SchemaIndex(document)::possibleTypes);
            IncludeMerger flattener = new IncludeMerger(document, interfaces, overrides, context);
            for (String name : Nodes.keys(interfaces)) {
                flattener.flatten(name);
            }
            TemplateInstances.declare(document, overrides, context);
        }
    }
}
