package org.openapiinterfaces.passes.internal.language;

import java.util.List;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.passes.internal.schema.ComponentNames;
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
        ComponentNames.checkTemplates(List.of(get, post, put, mergePatch));
    }

    /** The templates that {@code split-variants} used, or the usual ones. */
    public static VariantNames in(Document document) {
        List<String> templates = Nodes.textsIn(document.root().path(WorkingKeys.VARIANT_NAMES));
        return templates.size() == Variant.NAMES.size()
                ? new VariantNames(templates.get(0), templates.get(1), templates.get(2), templates.get(3))
                : USUAL;
    }

    public void recordIn(Document document) {
        document.root()
                .set(WorkingKeys.VARIANT_NAMES, Nodes.textArray(List.of(get, post, put, mergePatch), document.root()));
    }

    public String of(String name, Variant variant) {
        String template = switch (variant) {
            case GET -> get;
            case POST -> post;
            case PUT -> put;
            case MERGE_PATCH -> mergePatch;
        };
        return ComponentNames.fill(template, name);
    }
}
