package org.openapiinterfaces.lsp.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openapiinterfaces.internal.mistakes.AcceptedFindings;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Limits;

/** Our keys and their sentences, from the published schema. */
final class LanguageKeys {
    private static final JsonNode SCHEMA = read();

    private LanguageKeys() {}

    private static JsonNode read() {
        String name = "language.schema.json";
        return new SourceFiles(Limits.DEFAULT, null, none -> {})
                .entry(name, requireNonNull(LanguageKeys.class.getResourceAsStream(name)))
                .tree();
    }

    static Map<String, String> at(Site object) {
        Map<String, String> keys = new LinkedHashMap<>();
        if (object.is(Kind.SCHEMA) && object.keyword().equals("variants")) {
            add(
                    definition(
                            object.owner()
                                            .filter(owner -> owner.is(Kind.MEMBER))
                                            .isPresent()
                                    ? "memberVariant"
                                    : "variant"),
                    keys);
        }
        if (object.is(object.kind())) {
            add(
                    switch (object.kind()) {
                        case DOCUMENT -> SCHEMA;
                        case COMPONENTS -> definition("components");
                        case INTERFACE -> definition("interface");
                        case MEMBER -> definition("member");
                        case SCHEMA -> definition("schema");
                        case PATH_ITEM -> definition("pathItem");
                        default -> MissingNode.getInstance();
                    },
                    keys);
            if (object.kind().isStructure()) {
                keys.put(
                        AcceptedFindings.KEY,
                        definition("ignoreFindings").path("description").asText());
            }
        }
        return keys;
    }

    private static JsonNode definition(String name) {
        return SCHEMA.path("definitions").path(name);
    }

    /** The keys of OpenAPI that only lead to ours have no sentence. */
    private static void add(JsonNode definition, Map<String, String> keys) {
        definition.path("properties").forEachEntry((key, schema) -> {
            if (schema.has("description")) {
                keys.put(key, schema.get("description").textValue());
            }
        });
    }
}
