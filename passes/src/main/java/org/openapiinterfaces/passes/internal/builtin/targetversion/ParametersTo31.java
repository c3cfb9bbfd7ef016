package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.EmbeddedJson;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Rewrites what only 3.2 allows in parameters, headers and encodings. */
final class ParametersTo31 {
    private static final List<String> EXAMPLES = List.of("example", "examples");

    private final SchemaIndex index;
    private final ConversionLosses losses;

    ParametersTo31(Document document, ConversionLosses losses) {
        this.index = new SchemaIndex(document);
        this.losses = losses;
    }

    static boolean isQueryString(Site site) {
        return site.is(Kind.PARAMETER) && site.node().path("in").asText().equals("querystring");
    }

    /** A form becomes an exploded object. As any parameter of 3.1, another query string would be sent with a name in front. */
    void queryString(Site parameter) {
        if (!isQueryString(parameter)) {
            return;
        }
        ObjectNode node = parameter.node();
        List<Site> content = parameter.owned(Kind.MEDIA_TYPE);
        if (content.size() != 1
                || !MediaTypes.isForm(content.get(0).name())
                || !index.possibleTypes(content.get(0).child("schema")).contains("object")) {
            losses.warnKept(node.get("in"), "`querystring` parameter that is not a form", "x-querystring");
            return;
        }
        ObjectNode form = content.get(0).node();
        boolean hasOwnEncoding =
                !form.path("encoding").isEmpty() || holdsObjects(content.get(0).child("schema"));
        node.set("in", Nodes.text("query", node.get("in")));
        node.put("style", "form").put("explode", true);
        node.set(
                "schema",
                Objects.requireNonNullElse(
                        form.remove("schema"), Nodes.object(form).put("type", "object")));
        for (String key : Nodes.keys(form)) {
            if (key.matches("description|x-.*") && !node.has(key)) {
                node.set(key, form.remove(key));
            }
        }
        moveExamples(form, node);
        if (hasOwnEncoding || !form.isEmpty()) {
            losses.warnKept(
                    node.get("content"), "way to say how the fields of this query string are encoded", "x-content");
            ConversionLosses.moveToExtension(node, "content");
        } else {
            node.remove("content");
        }
    }

    /** A form sends such a field as JSON, and an exploded object leaves it undefined. */
    private boolean holdsObjects(Site schema) {
        List<Site> fields = index.objectParts(schema).stream()
                .flatMap(part -> Schemas.under(Keywords.FOR_PROPERTY_VALUES, part).stream())
                .toList();
        return SchemaGraph.depthFirst(
                        fields, index.edges(Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH, Edge.ITEM)))
                .stream()
                .map(Site::value)
                .anyMatch(
                        part -> Schemas.types(part).contains("object") || Keywords.anyIn(part, Keywords.ABOUT_OBJECTS));
    }

    /** Takes a parameter that is still a query string, or a reference to one, out of its list or its section of {@code components}. */
    static void moveQueryString(Site parameter, ObjectNode owner) {
        parameter.remove();
        parameter.parent().filter(others -> others.value().isEmpty()).ifPresent(Site::remove);
        if (Components.isComponent(parameter)) {
            Nodes.objectAt(owner, "x-querystring").set(parameter.name(), parameter.value());
        } else {
            owner.set(Components.freeName("x-querystring", owner::has), parameter.value());
        }
    }

    /** 3.1 has it only in the query. Elsewhere it matters only if the value is percent-encoded, which a header never is. */
    void allowReserved(Site site) {
        ObjectNode node = site.node();
        String place = node.path("in").asText("header");
        if (node.has("allowReserved") && !place.equals("query")) {
            if (node.get("allowReserved").booleanValue() && !place.equals("header") && !hasStyle(node, "cookie")) {
                losses.warnKept(node.get("allowReserved"), "`allowReserved` outside the query", "x-allowReserved");
                ConversionLosses.moveToExtension(node, "allowReserved");
            } else {
                node.remove("allowReserved");
            }
        }
    }

    void style(Site site) {
        ObjectNode node = site.node();
        if (hasStyle(node, "cookie")) {
            // The style is then `form`, which percent-encodes the value.
            losses.keepAsExtension(node, "style", "style: cookie");
        } else if (hasStyle(node, "deepObject")) {
            // 3.2 ignores `explode` here, and 3.1 leaves the style undefined without it.
            node.put("explode", true);
        }
    }

    private static boolean hasStyle(JsonNode node, String style) {
        return node.path("style").asText().equals(style);
    }

    /** 3.1 has such examples only inside the media type. */
    void examplesBesideContent(Site site) {
        List<Site> content = site.owned(Kind.MEDIA_TYPE);
        if (content.size() == 1) {
            if (site.is(Kind.PARAMETER) && site.node().path("in").asText().matches("query|path|cookie")) {
                site.owned(Kind.EXAMPLE).forEach(this::setSerializedTextAside);
            }
            moveExamples(site.node(), content.get(0).node());
            EXAMPLES.stream().filter(site.node()::has).forEach(key -> {
                losses.warnKept(site.node().get(key), "`" + key + "` beside `content`", "x-" + key);
                ConversionLosses.moveToExtension(site.node(), key);
            });
        }
    }

    /** Unless it is plain JSON, such a text is encoded for the URL, and may have the parameter's name. A shared example is copied, since others may need its text. */
    private void setSerializedTextAside(Site example) {
        JsonNode target = index.references().follow(example).value();
        if (target.has("serializedValue")
                && example.is(Kind.EXAMPLE)
                && EmbeddedJson.parse(target.get("serializedValue").asText()).isEmpty()) {
            if (target != example.value()) {
                Inlining.fill(example.node(), target.deepCopy());
            }
            losses.warn(
                    ConversionLosses.IGNORED,
                    target.get("serializedValue"),
                    "the serialized text of a parameter is no example of its `content`; it is kept as `x-serializedValue`");
            ConversionLosses.moveToExtension(example.node(), "serializedValue");
        }
    }

    /** An object can have only one of the two keys, so nothing is moved to one that has examples. */
    private static void moveExamples(ObjectNode from, ObjectNode to) {
        if (EXAMPLES.stream().noneMatch(to::has)) {
            EXAMPLES.stream().filter(from::has).forEach(key -> to.set(key, from.remove(key)));
        }
    }
}
