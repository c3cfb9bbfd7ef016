package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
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

    /** A copy of the document with those keywords; empty if it has none. */
    static Optional<Document> restoredIn(Document document) {
        if (document.version() != OpenApiVersion.V3_0
                || Output.schemas(
                                document,
                                site -> false,
                                schema -> !movedIn(schema).isEmpty())
                        .isEmpty()) {
            return Optional.empty();
        }
        Document copy = new Document(document.root().deepCopy(), document.file());
        SchemaIndex index = new SchemaIndex(copy);
        SchemaGraph.depthFirst(Output.allSchemas(copy), schema -> {
            // The extension stays, because a reference can point into it.
            movedIn(schema.value())
                    .forEach(
                            keyword -> schema.node().set(keyword, schema.value().get("x-" + keyword)));
            return index.next(schema, Edge.allExcept(Edge.ALTERNATIVE));
        });
        return Optional.of(copy);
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
