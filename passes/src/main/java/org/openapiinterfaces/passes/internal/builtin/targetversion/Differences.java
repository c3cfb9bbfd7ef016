package org.openapiinterfaces.passes.internal.builtin.targetversion;

import static org.openapiinterfaces.openapi.Kind.COMPONENTS;
import static org.openapiinterfaces.openapi.Kind.DISCRIMINATOR;
import static org.openapiinterfaces.openapi.Kind.DOCUMENT;
import static org.openapiinterfaces.openapi.Kind.ENCODING;
import static org.openapiinterfaces.openapi.Kind.EXAMPLE;
import static org.openapiinterfaces.openapi.Kind.HEADER;
import static org.openapiinterfaces.openapi.Kind.MEDIA_TYPE;
import static org.openapiinterfaces.openapi.Kind.PARAMETER;
import static org.openapiinterfaces.openapi.Kind.PATH_ITEM;
import static org.openapiinterfaces.openapi.Kind.RESPONSE;
import static org.openapiinterfaces.openapi.Kind.SCHEMA;
import static org.openapiinterfaces.openapi.Kind.SECURITY_SCHEME;
import static org.openapiinterfaces.openapi.Kind.SERVER;
import static org.openapiinterfaces.openapi.Kind.TAG;
import static org.openapiinterfaces.openapi.Kind.XML;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** The table of what differs between OpenAPI 3.2 and 3.1. The rows of one kind of object are applied in this order. */
final class Differences {
    /**
     * One difference.
     *
     * @param isNew whether 3.1 lacks the key. If it is still there after the rewrite, it is lost, and becomes an extension. For a key that
     *     3.1 has too, the rewrite always runs, and reports its own losses
     * @param rewrite says the same in 3.1, where that is possible
     */
    record Row(Kind kind, String key, boolean isNew, Consumer<Site> rewrite) {}

    private final List<Row> rows = new ArrayList<>();

    // spotless:off
    Differences(Document document, ConversionLosses losses) {
        ParametersTo31 parameters = new ParametersTo31(document, losses);
        ExamplesTo31 examples = new ExamplesTo31(document, losses);

        added(DOCUMENT,        "$self"); // See SelfAddress.
        changed(DOCUMENT,      "jsonSchemaDialect", root -> dialect(root.node(), "jsonSchemaDialect"));
        added(SERVER,          "name");
        added(TAG,             "summary");
        added(TAG,             "parent");
        added(TAG,             "kind");
        added(COMPONENTS,      "mediaTypes"); // See MediaTypeCopies.
        added(PATH_ITEM,       "query");
        added(PATH_ITEM,       "additionalOperations");
        changed(PARAMETER,     "in", parameters::queryString);
        changed(PARAMETER,     "allowReserved", parameters::allowReserved);
        changed(PARAMETER,     "style", parameters::style);
        changed(PARAMETER,     "examples", parameters::examplesBesideContent);
        added(HEADER,          "allowReserved", parameters::allowReserved);
        changed(HEADER,        "examples", parameters::examplesBesideContent);
        changed(MEDIA_TYPE,    "encoding", content -> encoding(content, losses));
        added(MEDIA_TYPE,      "description");
        added(MEDIA_TYPE,      "itemSchema"); // See MediaTypeCopies.
        added(MEDIA_TYPE,      "prefixEncoding");
        added(MEDIA_TYPE,      "itemEncoding");
        changed(ENCODING,      "style", parameters::style);
        added(ENCODING,        "encoding");
        added(ENCODING,        "prefixEncoding");
        added(ENCODING,        "itemEncoding");
        changed(RESPONSE,      "description", Differences::description);
        added(RESPONSE,        "summary");
        added(EXAMPLE,         "dataValue", examples::dataValue);
        added(EXAMPLE,         "serializedValue", examples::serializedValue);
        changed(SCHEMA,        "$schema", schema -> dialect(schema.node(), "$schema"));
        added(DISCRIMINATOR,   "defaultMapping");
        added(XML,             "nodeType", Differences::nodeType);
        added(SECURITY_SCHEME, "deprecated", Differences::deprecated);
        added(SECURITY_SCHEME, "oauth2MetadataUrl");
        changed(SECURITY_SCHEME, "flows", scheme -> deviceFlow(scheme, losses));
    }
    // spotless:on

    List<Row> rows() {
        return rows;
    }

    private void added(Kind kind, String key) {
        added(kind, key, site -> {});
    }

    private void added(Kind kind, String key, Consumer<Site> rewrite) {
        rows.add(new Row(kind, key, true, rewrite));
    }

    private void changed(Kind kind, String key, Consumer<Site> rewrite) {
        rows.add(new Row(kind, key, false, rewrite));
    }

    private static void dialect(ObjectNode owner, String key) {
        if (owner.path(key).asText().startsWith("https://spec.openapis.org/oas/3.2/dialect/")) {
            owner.set(key, Nodes.text("https://spec.openapis.org/oas/3.1/dialect/base", owner.get(key)));
        }
    }

    /** 3.1 applies it only to a request body. */
    private static void encoding(Site content, ConversionLosses losses) {
        content.owner()
                .filter(owner ->
                        content.value().has("encoding") && !owner.is(Kind.REQUEST_BODY) && !owner.is(Kind.COMPONENTS))
                .ifPresent(owner ->
                        losses.adviseIgnored(content.value().get("encoding"), "the `encoding` of a " + owner.kind()));
    }

    private static void description(Site response) {
        ObjectNode node = response.node();
        if (!node.hasNonNull("description")) {
            if (node.has("summary")) {
                Nodes.renameKey(node, "summary", "description");
            } else {
                node.put("description", "");
            }
        }
    }

    /** By default an array or a reference has no node of its own, and any other schema is an element. */
    private static void nodeType(Site xml) {
        JsonNode schema = xml.parent().orElseThrow().value();
        boolean isArray = Schemas.types(schema).contains("array");
        boolean isReference = schema.has("$ref") || schema.has("$dynamicRef");
        String type = xml.node().get("nodeType").asText();
        if (type.equals("attribute")) {
            Nodes.replaceKey(xml.node(), "nodeType", "attribute", BooleanNode.TRUE);
        } else if (type.equals("element") && isArray) {
            Nodes.replaceKey(xml.node(), "nodeType", "wrapped", BooleanNode.TRUE);
        } else if (type.equals(isArray || isReference ? "none" : "element")) {
            xml.node().remove("nodeType");
            if (xml.node().isEmpty()) {
                xml.remove();
            }
        }
    }

    private static void deprecated(Site scheme) {
        if (Schemas.isFalse(scheme.node().get("deprecated"))) {
            scheme.node().remove("deprecated");
        }
    }

    /** The scheme stays, even if it has no other flow, so that no operation looks open. */
    private static void deviceFlow(Site scheme, ConversionLosses losses) {
        if (scheme.node().get("flows") instanceof ObjectNode flows) {
            losses.keepAsExtension(flows, "deviceAuthorization", "deviceAuthorization");
        }
    }
}
