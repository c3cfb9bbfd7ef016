package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.tree.Nodes;

/** The template of each variant's schema name. */
public record VariantNames(
        @Option(key = "Get", value = "The name of the Get variant.")
        String get,

        @Option(key = "Post", value = "The name of the Post variant.")
        String post,

        @Option(key = "Put", value = "The name of the Put variant.")
        String put,

        @Option(key = "MergePatch", value = "The name of the MergePatch variant.")
        String mergePatch) {

    public static final VariantNames USUAL = new VariantNames("{name}", "{name}Post", "{name}Put", "{name}MergePatch");

    public VariantNames {
        Components.checkTemplates(List.of(get, post, put, mergePatch));
    }

    /** The templates that {@code split-variants} used, or the usual ones. */
    public static VariantNames in(Document document) {
        List<String> templates = Nodes.textsIn(document.root().path(WorkingKeys.VARIANT_NAMES));
        try {
            return templates.size() == Variants.STANDARD_NAMES.size()
                    ? new VariantNames(templates.get(0), templates.get(1), templates.get(2), templates.get(3))
                    : USUAL;
        } catch (IllegalArgumentException editedByHand) {
            return USUAL;
        }
    }

    public void recordIn(Document document) {
        document.root()
                .set(WorkingKeys.VARIANT_NAMES, Nodes.textArray(List.of(get, post, put, mergePatch), document.root()));
    }

    /** The name of a variant's schema. {@code declaration} may give it one of its own. */
    public String of(String name, String variant, JsonNode declaration) {
        if (declaration.path(Variants.KEY).path(variant).get("name") instanceof TextNode own) {
            return own.textValue();
        }
        int index = Variants.STANDARD_NAMES.indexOf(variant);
        return index < 0
                ? name + variant
                : Components.fill(List.of(get, post, put, mergePatch).get(index), name);
    }

    public String of(Declaration declaration, Variant variant) {
        return of(declaration.name(), variant.name(), declaration.node());
    }
}
