package org.openapiinterfaces.passes.internal.builtin.checkpatches;

import java.util.ArrayList;
import java.util.List;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.derivation.UnfollowedReferences;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;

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
        return "Reports mistakes in hand-written PATCH request schemas.";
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
                Order.after("derive-variants", "it checks a derived patch, and not the schema that it is derived from"),
                Order.before("prune-emit", "it recognises generated patches by their working keys"));
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        SchemaIndex index = new SchemaIndex(document);
        try (var unused = index.freeze()) {
            List<PatchBody> bodies = PatchBody.findAll(index);
            PatchBodyCheck.findings(bodies, index).forEach(context::report);
            adviseOnOtherFiles(index, bodies, context);
        }
    }

    private static void adviseOnOtherFiles(SchemaIndex index, List<PatchBody> bodies, Reporter reporter) {
        References references = index.references();
        Endpoints endpoints = new Endpoints(index.document(), references);
        List<Site> places = new ArrayList<>(List.of(index.document().site().child("paths")));
        for (Site path : endpoints.paths()) {
            places.add(path);
            endpoints.operation(path, "patch").ifPresent(patch -> {
                Site body = references.follow(patch.child("requestBody"));
                places.addAll(List.of(patch, body));
                places.addAll(body.child("content").children());
            });
        }
        places.addAll(SchemaGraph.depthFirst(
                bodies.stream().map(PatchBody::schema).toList(),
                schema ->
                        index.next(schema, Patches.isTop(schema.value()) ? Edge.only(Edge.REFERENCE) : Edge.IN_PATCH)));
        List<Reference> unread = places.stream()
                .filter(place -> place.value().has("$ref"))
                .flatMap(place -> References.at(references.follow(place)).stream())
                .filter(reference -> !references.isInternal(reference))
                .distinct()
                .toList();
        UnfollowedReferences.adviseOnce(unread, "the PATCH check does not look behind", reporter);
    }
}
