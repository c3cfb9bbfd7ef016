package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/**
 * Converts what plugins have written into a 3.0 document, and leaves the author's keys as they are.
 *
 * <pre>
 * the author's {const: 1}, and a plugin's {examples: [1]}   become   {const: 1, example: 1}
 * </pre>
 */
final class PluginEditsTo30 {
    private final PassContext context;

    private PluginEditsTo30(PassContext context) {
        this.context = context;
    }

    static void convert(Document document, TargetVersion.NullableRef nullableRef, PassContext context) {
        AtomicBoolean hasEdits = new AtomicBoolean();
        Output.each(
                document,
                site -> hasEdits.compareAndSet(
                        false, !context.keysWrittenByPlugins(site.value()).isEmpty()));
        if (!hasEdits.get()) {
            return;
        }
        // A run that passed `--strict` before its plugin's keys were converted must still pass.
        ConversionLosses losses = new ConversionLosses(OpenApiVersion.V3_0, Severity.ADVICE, context);
        PluginEditsTo30 edits = new PluginEditsTo30(context);
        List<Site> due = Output.allSchemas(document).stream()
                .filter(edits::needsConverting)
                .toList();
        if (!due.isEmpty()) {
            Set<JsonNode> nodes = SchemaGraph.valuesOf(due);
            List<ObjectNode> ofAuthor =
                    due.stream().map(edits::takeNewerKeysOfAuthor).toList();
            new SchemasTo30(document, nullableRef, losses).convertOnly(schema -> nodes.contains(schema.value()));
            for (int i = 0; i < due.size(); i++) {
                due.get(i).node().setAll(ofAuthor.get(i));
            }
        }
        new DocumentTo30(
                        document,
                        losses,
                        (object, key) -> context.keysWrittenByPlugins(object).contains(key))
                .convertKeys();
    }

    private boolean needsConverting(Site schema) {
        ObjectNode written = Nodes.object(schema.value())
                .<ObjectNode>setAll(schema.node())
                .retain(context.keysWrittenByPlugins(schema.value()));
        List<Site> inner = schema.owned(Kind.SCHEMA).stream()
                .filter(each -> written.has(each.keyword()))
                .toList();
        boolean isBesideReference = schema.value().has("$ref")
                && schema.value().size() > 1
                && Nodes.keys(written).stream().anyMatch(key -> !key.startsWith("x-"));
        return SchemasTo30.isNewer(written)
                || isBesideReference
                // Neither of these has a 3.0 form by itself.
                || inner.stream()
                        .anyMatch(each -> each.value().isBoolean()
                                ? !each.keyword().equals("additionalProperties")
                                : each.value().path("type").asText().equals("null"));
    }

    private ObjectNode takeNewerKeysOfAuthor(Site schema) {
        Set<String> written = context.keysWrittenByPlugins(schema.value());
        ObjectNode taken = Nodes.object(schema.value());
        for (String key : Nodes.keys(schema.value())) {
            if (!written.contains(key)
                    && (UnsupportedKeywords.isUnsupported(key)
                            || Keywords.isNewerThan30(key, schema.value().get(key)))) {
                taken.set(key, schema.node().remove(key));
            }
        }
        return taken;
    }
}
