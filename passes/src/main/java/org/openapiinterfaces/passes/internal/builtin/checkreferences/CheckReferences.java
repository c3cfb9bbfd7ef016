package org.openapiinterfaces.passes.internal.builtin.checkreferences;

import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.schema.Output;

/** Warns of names and references that lead nowhere. It changes nothing, and says nothing that it cannot be sure of. */
public final class CheckReferences implements Pass<NoOptions> {

    @Override
    public String name() {
        return "check-references";
    }

    @Override
    public String description() {
        return "Warns about broken references, repeated operation ids, missing path parameters and unknown security schemes.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("include-files", "a target may be in an included file"),
                Order.after("expand-operations", "a link may name an operation of an interface"),
                Order.after("split-variants", "a target may be a generated schema"));
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        References references = new References(document);
        TargetCheck targets = new TargetCheck(document, references, context);
        NameCheck names = new NameCheck(document, new Endpoints(document, references), context);
        // Tools ignore an operation that is kept in an extension, so its mistakes are only advice.
        Reporter advice = found -> context.report(new Diagnostic(
                found.code(),
                Severity.ADVICE,
                found.position(),
                found.message(),
                found.remedy(),
                found.notes(),
                found.correction()));
        TargetCheck keptTargets = new TargetCheck(document, references, advice);
        Output.each(document, site -> {
            targets.visit(site);
            names.visit(site);
            for (Site operation : Endpoints.keptOperations(site)) {
                Output.eachBelow(operation, inner -> false, keptTargets::visit);
            }
        });
        names.finish();
    }
}
