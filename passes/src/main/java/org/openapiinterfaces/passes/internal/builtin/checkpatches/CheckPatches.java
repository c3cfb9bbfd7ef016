package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import java.util.List;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;

/**
 * Compares each hand-written PATCH body with the resource that it changes, and reports its mistakes. It changes nothing.
 */
public final class CheckPatches implements Pass<NoOptions> {
    @Override
    public String name() {
        return "check-patches";
    }

    @Override
    public String description() {
        return "Warns of written PATCH bodies that demand too much, reset values, or allow what they should not.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("expand-operations", "operation interfaces have bodies too"),
                Order.after("split-variants", "a resource may be a generated schema"),
                Order.after("derive-variants", "a derived patch needs no check"),
                Order.before("prune-emit", "it tells generated patches by their working keys"));
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        SchemaIndex index = new SchemaIndex(document);
        References references = index.references();
        Endpoints endpoints = new Endpoints(document, references);
        PatchBodyCheck bodies = new PatchBodyCheck(index, context);
        for (Site path : endpoints.paths()) {
            List<Site> operations = endpoints.owned(path, Kind.OPERATION);
            List<Site> resource = named("get", operations)
                    .flatMap(get -> get.child("responses").children().stream())
                    .filter(response -> response.name().matches("(?i)2(00|XX)"))
                    .flatMap(response -> references.follow(response).child("content").children().stream())
                    .filter(content -> MediaTypes.isAnyJson(content.name()))
                    .map(content -> references.follow(content).child("schema"))
                    .limit(1)
                    .toList();
            named("patch", operations)
                    .flatMap(
                            patch -> references.follow(patch.child("requestBody")).child("content").children().stream())
                    .filter(content ->
                            MediaTypes.isPlainJson(content.name()) || MediaTypes.isMergePatch(content.name()))
                    .forEach(content -> bodies.check(
                            new CombinedSchema(
                                    index, List.of(references.follow(content).child("schema"))),
                            new CombinedSchema(index, resource),
                            MediaTypes.isMergePatch(content.name())));
        }
    }

    private static Stream<Site> named(String method, List<Site> operations) {
        return operations.stream().filter(operation -> operation.name().equals(method));
    }
}
