package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Keeps the names of XML elements. An element is named after its component, so a derived schema that an XML body uses has
 * to state the name of its original: {@code PetInput} gets {@code xml: {name: Pet}}.
 */
public final class XmlNames {
    private final SchemaIndex index;
    private final Function<JsonNode, Optional<String>> originalName;
    private final boolean componentsNameInnerElements;
    private final Set<JsonNode> named = Nodes.identitySet();

    XmlNames(SchemaIndex index, Function<JsonNode, Optional<String>> originalName) {
        this.index = index;
        this.originalName = originalName;
        this.componentsNameInnerElements = index.document().version().isAtLeast(OpenApiVersion.V3_2);
    }

    private static boolean isXml(SchemaUse use) {
        return use.schema()
                .owner()
                .filter(owner -> owner.is(Kind.MEDIA_TYPE) && MediaTypes.isXml(owner.name()))
                .isPresent();
    }

    /** In 3.2, an inner element whose schema is a reference has the name of the component. Earlier versions have to be told that. */
    public static void stateNamesOfComponents(SchemaIndex index) {
        List<Site> bodies = new ArrayList<>();
        Output.each(index.document(), site -> {
            if (site.is(Kind.MEDIA_TYPE) && MediaTypes.isXml(site.name())) {
                bodies.addAll(site.owned(Kind.SCHEMA));
            }
        });
        reachedFrom(bodies, index).stream()
                .filter(schema -> Edge.to(schema).isPresent()
                        && !schema.keyword().equals("allOf")
                        && hasNoXmlOfItsOwn(schema.value().path("xml")))
                .flatMap(property -> index.target(property).stream())
                .filter(target -> Components.isComponent(target) && target.is(Kind.SCHEMA) && hasOwnNode(target.node()))
                .forEach(target -> Nodes.objectAt(target.node(), "xml")
                        .putIfAbsent("name", Nodes.text(target.name(), target.value())));
    }

    /** Beside a reference, {@code nodeType: none} is the default. */
    private static boolean hasNoXmlOfItsOwn(JsonNode xml) {
        return xml.isEmpty()
                || (xml.size() == 1 && xml.path("nodeType").asText().equals("none"));
    }

    private static boolean hasOwnNode(JsonNode schema) {
        JsonNode xml = schema.path("xml");
        boolean byDefault = xml.path("wrapped").booleanValue()
                || !(schema.has("$ref") || Schemas.types(schema).contains("array"));
        return xml.has("nodeType") ? xml.get("nodeType").asText().matches("element|attribute") : byDefault;
    }

    private static List<Site> reachedFrom(List<Site> bodies, SchemaIndex index) {
        return SchemaGraph.depthFirst(bodies, index.edges(Edge.allExcept(Edge.ALTERNATIVE)));
    }

    void keepFor(List<SchemaUse> uses) {
        // A use still shows the schema that was replaced, so its place is read again.
        List<Site> bodies = uses.stream()
                .filter(XmlNames::isXml)
                .map(use ->
                        use.schema().parent().orElseThrow().child(use.schema().name()))
                .toList();
        List<Site> reached = reachedFrom(bodies, index);
        for (Site schema : reached) {
            boolean isInBody = schema.enclosing(Kind.MEDIA_TYPE).isPresent() && !isProperty(schema);
            if (componentsNameInnerElements || isInBody) {
                index.target(schema).ifPresent(this::name);
            }
        }
        for (Site schema : reached) {
            // Before 3.2 a property names its element, unless the target has a name, as it now has.
            if (!componentsNameInnerElements
                    && isProperty(schema)
                    && index.target(schema)
                            .filter(target -> named.contains(target.value()))
                            .isPresent()) {
                Site property =
                        schema.keyword().equals("items") ? schema.owner().orElseThrow() : schema;
                Nodes.objectAt(schema.node(), "xml").putIfAbsent("name", Nodes.text(property.name(), schema.value()));
            }
        }
    }

    private static boolean isProperty(Site schema) {
        return schema.keyword().equals("properties")
                || (schema.keyword().equals("items")
                        && schema.owner().orElseThrow().keyword().equals("properties"));
    }

    private void name(Site derived) {
        originalName
                .apply(derived.value())
                .filter(name -> !derived.value().path("xml").has("name"))
                .ifPresent(name -> {
                    Nodes.objectAt(derived.node(), "xml").put("name", name);
                    named.add(derived.value());
                });
    }
}
