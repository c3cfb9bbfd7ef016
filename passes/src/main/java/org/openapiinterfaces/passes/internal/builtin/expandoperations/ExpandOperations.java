package org.openapiinterfaces.passes.internal.builtin.expandoperations;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.Overrides;
import org.openapiinterfaces.passes.internal.shared.language.TemplateInstances;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;

/** Copies operation interfaces into the paths that implement them, and emits them for the links that offer them. */
public final class ExpandOperations implements Pass<NoOptions> {

    /** A path that uses an operation interface has a {@code {name}} with no parameter. */
    static final Problem NO_PARAMETER =
            Problem.error("undeclared-placeholder", "add it to the path's `parameters`, with `in: path`");

    /** Copying an operation interface into a path repeats an {@code operationId}. */
    static final Problem REPEATED_ID = Problem.error(
            "repeated-operation-id",
            "put `{T}` in the template's `operationId`, or override it on the path, as in `get: {operationId: ...}`");

    @Override
    public String name() {
        return "expand-operations";
    }

    @Override
    public String description() {
        return "Copies the operations of an interface into each path that uses it, and resolves links.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after(
                        "resolve-includes", "an operation interface needs its included operations before it is copied"),
                Order.before("split-variants", "the copied operations decide which empty variants are referred to"),
                Order.before("rewrite-interfaces", "the copied operations have references to rewrite"),
                Order.before("prune-emit", "`prune-emit` removes the interfaces"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        Endpoints endpoints = new Endpoints(document, new References(document));
        OperationInterfaces interfaces = new OperationInterfaces(document, endpoints, context);
        interfaces.checkDeclared();
        Overrides overrides = new Overrides(document, new SchemaIndex(document)::possibleTypes);
        PathItemExpander implementations = new PathItemExpander(document, interfaces, overrides, context);
        Links links = new Links(document, interfaces, context);
        Consumer<Site> expand = top -> top.walk(site -> {
            if (site.is(Kind.PATH_ITEM)) {
                implementations.expand(site);
            } else if (site.is(Kind.SCHEMA) && site.node().has(Links.KEY)) {
                links.convert(site);
            }

            return site.is(Kind.INTERFACE) ? givesSchemas(site.node()) : site.kind() != Kind.OTHER;
        });
        expand.accept(document.site());
        List<Site> linked = links.emitTargets(expand);
        // Copied operations can fill templates with their own arguments, and what that declares can have links.
        for (List<Site> instances = implementations.sites().isEmpty()
                        ? List.of()
                        : TemplateInstances.declare(document, overrides, context);
                !instances.isEmpty();
                instances = TemplateInstances.declare(document, overrides, context)) {
            instances.forEach(expand);
            linked.addAll(links.emitTargets(expand));
        }
        if (!linked.isEmpty() || !implementations.sites().isEmpty()) {
            checkPlaceholders(document, endpoints, implementations, context);
            Set<String> served = checkOperationIds(endpoints, implementations, context);
            implementations.sites().stream()
                    .filter(item -> item.keyword().equals(Links.EMITTED_KEY))
                    .forEach(linked::add);
            linked.forEach(item -> item.each(Kind.OPERATION, operation -> {
                if (served.contains(operation.node().path("operationId").textValue())) {
                    operation.node().remove("operationId");
                }
            }));
        }
    }

    /** Other declarations are met as copies, where they are used. */
    private static boolean givesSchemas(JsonNode declaration) {
        return !Interfaces.isOperations(declaration)
                && !Interfaces.isTemplate(declaration)
                && declaration.path("emit").asBoolean(true);
    }

    private static void checkPlaceholders(
            Document document, Endpoints endpoints, PathItemExpander implementations, Reporter reporter) {
        References references = new References(document);
        for (Site path : endpoints.paths()) {
            if (implementations.referenceOf(references.follow(path)).isPresent()) {
                for (String name : endpoints.undeclaredPlaceholders(path)) {
                    reporter.report(NO_PARAMETER.at(
                            path.position(), "the path has `{" + name + "}`, but no path parameter of that name"));
                }
            }
        }
    }

    /** Returns the ids that paths and webhooks have. */
    private static Set<String> checkOperationIds(
            Endpoints endpoints, PathItemExpander implementations, Reporter reporter) {
        return endpoints.operationIds((first, again) -> {
            JsonNode id = first.value().get("operationId");
            implementations
                    .referenceAbove(again)
                    .or(() -> implementations.referenceAbove(first))
                    .ifPresent(reference -> reporter.report(REPEATED_ID
                            .at(
                                    reference,
                                    "using this interface here repeats the `operationId` `" + id.textValue() + "`")
                            .withNote(id, "first written here")));
        });
    }
}
