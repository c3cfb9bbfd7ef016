package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/** Brings back the keywords that the conversion to 3.0 has kept as extensions, such as {@code x-patternProperties}. They can declare members. */
final class MovedKeywords {
    private static final Set<String> KEYWORDS =
            Keywords.where(each -> each.holdsSchemas() && each.applies() != Keyword.Applies.NEVER);

    private MovedKeywords() {}

    /** They are restored in place. {@link #isRestored} tells them from the keywords that validate a request. */
    static void restore(SchemaIndex index) {
        SchemaGraph.depthFirst(Output.allSchemas(index.document()), schema -> {
            // The extension stays, because a reference can point into it.
            movedIn(schema.value())
                    .forEach(keyword ->
                            schema.node().putIfAbsent(keyword, schema.value().get("x-" + keyword)));
            return index.next(schema, Edge.allExcept(Edge.ALTERNATIVE));
        });
    }

    static boolean isRestored(String keyword, JsonNode schema) {
        return KEYWORDS.contains(keyword) && schema.get(keyword) == schema.get("x-" + keyword);
    }

    /** The conversion from 3.2 keeps {@code defaultMapping} as an extension. It decides which alternative a value is, so it always counts. */
    static void restoreDefaultMappings(Document document) {
        References references = new References(document);
        document.each(Kind.DISCRIMINATOR, site -> {
            Reference kept = new Reference(site, site.node(), "x-defaultMapping", Reference.Role.MAPPING);
            if (kept.value().isTextual() && references.resolve(kept).isPresent()) {
                site.node().putIfAbsent("defaultMapping", kept.value());
            }
        });
    }

    private static List<String> movedIn(JsonNode schema) {
        return Nodes.keys(schema).stream()
                .filter(key -> key.startsWith("x-"))
                .map(key -> key.substring("x-".length()))
                .filter(KEYWORDS::contains)
                .toList();
    }
}
