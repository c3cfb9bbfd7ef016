package org.openapiinterfaces.passes.internal.pruneunused;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.Inheritance;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.tree.Nodes;

/** Finds the components that a part of the document uses. */
final class Uses {
    private final Document document;
    private final References references;
    private final Inheritance inheritance;
    private final Map<String, Site> byOperationId = new HashMap<>();

    Uses(Document document, List<Site> components) {
        this.document = document;
        SchemaTargets targets = new VariantTargets(document);
        this.references = targets.references();
        this.inheritance = new Inheritance(document, targets);
        for (Site component : components) {
            component.each(
                    Kind.OPERATION,
                    operation -> byOperationId.put(
                            operation.node().path("operationId").asText(), component));
        }
    }

    List<Site> of(Site top) {
        List<Site> used = new ArrayList<>();
        top.walk(site -> {
            References.at(site)
                    .forEach(reference -> references
                            .resolve(reference)
                            .flatMap(Uses::componentOf)
                            .ifPresent(used::add));
            if (site.is(Kind.SECURITY_REQUIREMENT)) {
                for (String name : Nodes.keys(site.node())) {
                    used.add(references
                            .resolve(site, name)
                            .orElse(document.components("securitySchemes").child(name)));
                }
            } else if (site.is(Kind.SCHEMA) && site.node().has("discriminator")) {
                used.addAll(inheritance.descendants(site));
            } else if (site.is(Kind.LINK) && site.node().has("operationId")) {
                Optional.ofNullable(
                                byOperationId.get(site.node().get("operationId").asText()))
                        .ifPresent(used::add);
            }
            return true;
        });
        return used;
    }

    /** A pointer into a component keeps all of it. */
    private static Optional<Site> componentOf(Site target) {
        return Hoisting.isComponent(target)
                ? Optional.of(target)
                : target.parent().flatMap(Uses::componentOf);
    }
}
