package org.openapiinterfaces.passes.internal.builtin.generatorforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.OpenMarks;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.PlainTypes;

/**
 * Adjusts patch schemas and open responses for code generators. Each schema accepts the same values as before.
 */
public final class GeneratorForms implements Pass<NoOptions> {
    @Override
    public String name() {
        return "generator-forms";
    }

    @Override
    public String description() {
        return "Rewrites patches and open responses so that code generators handle them correctly.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("merge-patch", "it rewrites the `oneOf` that lets a member be cleared"),
                Order.after("discriminator-nulls", "it rewrites the keys that can only be null"),
                Order.after("fold-enums", "it adds `null` to the enums that `fold-enums` writes"),
                Order.before("target-version", "it writes OpenAPI 3.1"),
                Order.before("prune-emit", "it finds patches by their working keys"));
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        SchemaIndex index = new SchemaIndex(document);
        List<Site> patches = Patches.find(document, Patches::isTop);
        patches.forEach(patch -> PatchValueRewriter.hideNarrowedDiscriminator(patch, index));
        List<Site> values = PlainTypes.valuesOf(patches);
        values.forEach(new PatchValueRewriter(index, values)::rewrite);
        Map<String, List<Site>> families = Variants.byInterface(document);
        for (JsonNode schema : document.components("schemas").value()) {
            if (Interfaces.isOpenVariant(schema) && Variants.isFrom(schema, Variant.GET)) {
                // Go's models reject a new field unless they are told to expect one.
                ((ObjectNode) schema).put("additionalProperties", true);
                if (isOpenItself(schema, families, document)) {
                    ((ObjectNode) schema).put(OpenMarks.OPEN, true);
                }
            }
        }
    }

    /** Whether a Get would be open without {@code --for-generators}: its interface says so, or the option {@code open} also opens its requests. */
    private static boolean isOpenItself(JsonNode get, Map<String, List<Site>> families, Document document) {
        String name =
                InterfaceReference.parse(get.path(WorkingKeys.VARIANT).asText()).name();
        return Interfaces.of(document).path(name).hasNonNull("open")
                || families.getOrDefault(name, List.of()).stream()
                        .anyMatch(variant -> !Variants.isFrom(variant.value(), Variant.GET)
                                && Interfaces.isOpenVariant(variant.value()));
    }
}
