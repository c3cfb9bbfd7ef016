package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.tree.Nodes;

/** An XML element is named after its component, so a form that XML bodies use has to say its original's name. */
final class XmlNames {
    private final SchemaTargets targets;
    private final Function<JsonNode, Optional<String>> originalName;
    private final boolean componentsNameInnerElements;
    private final Set<JsonNode> named = Nodes.identitySet();

    XmlNames(Document document, Function<JsonNode, Optional<String>> originalName) {
        this.targets = new VariantTargets(document);
        this.originalName = originalName;
        this.componentsNameInnerElements = document.version().isAtLeast(OpenApiVersion.V3_2);
    }

    static boolean isXml(Use use) {
        return use.schema()
                .owner()
                .filter(owner -> owner.is(Kind.MEDIA_TYPE) && owner.name().matches("(?i).*[/+]xml\\s*(;.*)?"))
                .isPresent();
    }

    void keep(List<Site> bodies) {
        List<Site> reached = new ArrayList<>();
        SchemaGraph.reachedFrom(bodies, schema -> {
            reached.add(schema);
            return Stream.concat(schema.owned(Kind.SCHEMA).stream(), targets.of(schema).stream())
                    .toList();
        });
        for (Site schema : reached) {
            boolean isInBody = schema.enclosing(Kind.MEDIA_TYPE).isPresent() && !isProperty(schema);
            if (componentsNameInnerElements || isInBody) {
                targets.of(schema).ifPresent(this::name);
            }
        }
        for (Site schema : componentsNameInnerElements ? List.<Site>of() : reached) {
            // Before 3.2 a property names its element, unless the target has a name, as it now has.
            if (isProperty(schema)
                    && targets.of(schema)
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

    private void name(Site form) {
        originalName
                .apply(form.value())
                .filter(name -> !form.value().path("xml").has("name"))
                .ifPresent(name -> {
                    Nodes.objectAt(form.node(), "xml").put("name", name);
                    named.add(form.value());
                });
    }
}
