package org.openapiinterfaces.passes.internal.shared;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.nio.file.Path;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;

/** A small document for a test of the schema model. */
public final class TestSchemas {
    private static final ObjectMapper YAML = new ObjectMapper(new YAMLFactory());

    public final Document document;
    public final SchemaIndex index;

    /** The text is that of {@code components.schemas}. In it, {@code <Name>} is a reference to a schema. */
    public TestSchemas(String schemas) {
        document = new Document(
                (ObjectNode) yaml("openapi: 3.1.0\ncomponents:\n  schemas:\n" + schemas.indent(4)), Path.of("api.yml"));
        index = new SchemaIndex(document);
    }

    public static JsonNode yaml(String text) {
        try {
            return YAML.readTree(text.replaceAll("<(\\w+)>", "{\\$ref: '#/components/schemas/$1'}"));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** The schema at a path such as {@code Pet/properties/id}. */
    public Site at(String path) {
        Site site = document.components("schemas");
        for (String key : path.split("/", -1)) {
            site = site.child(key);
        }
        return site;
    }
}
