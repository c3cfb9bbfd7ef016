package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.Derivation;
import org.openapiinterfaces.passes.internal.shared.derivation.DerivedComponents;
import org.openapiinterfaces.passes.internal.shared.derivation.DerivedNames;
import org.openapiinterfaces.passes.internal.shared.derivation.PatchOperations;
import org.openapiinterfaces.passes.internal.shared.derivation.Purpose;
import org.openapiinterfaces.passes.internal.shared.derivation.SchemaUse;
import org.openapiinterfaces.passes.internal.shared.derivation.SourceSchemas;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.model.Conditions;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.MovedTargets;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.usage.Usage;
import org.openapiinterfaces.tree.Nodes;

/** Takes the hidden parts out of the document, and keeps what is left valid. */
final class PartRemover {
    private PartRemover() {}

    static void remove(HiddenParts hidden, SchemaIndex index, Reporter reporter) {
        Document document = index.document();
        MovedTargets movedTargets = MovedTargets.inLists(document);
        hidden.sites().stream()
                .filter(site -> !hidden.isGone(site))
                .forEach(site -> removeNamesOfHiddenComponents(site, hidden, index));
        Set<JsonNode> onlyInRequests = onlyInRequests(hidden, index);
        removeConditions(hidden, index);
        Map<Identity, Site> lists = new LinkedHashMap<>();
        for (Site part : hidden.all()) {
            Site holder = part.parent().orElseThrow();
            if (holder.value().isArray()) {
                lists.put(Identity.of(holder), holder);
            } else if (!hidden.isGone(holder)) {
                removeEntry(part, holder);
            }
        }
        for (Site list : lists.values()) {
            Nodes.removeItems(list.value(), hidden::isGone);
            removeIfEmpty(list);
        }
        movedTargets.repair();
        removeProperties(hidden, onlyInRequests, index, reporter);
    }

    private static void removeConditions(HiddenParts hidden, SchemaIndex index) {
        IdentityHashMap<JsonNode, Set<String>> unwanted = new IdentityHashMap<>();
        hidden.all().stream()
                .filter(part -> part.is(Kind.SCHEMA)
                        && (part.keyword().equals("if") || part.keyword().equals("contains"))
                        && Edge.to(part).isPresent())
                .forEach(part -> unwanted.computeIfAbsent(
                                part.owner().orElseThrow().value(), unused -> new HashSet<>())
                        .add(part.keyword()));
        for (Site schema : unwanted.isEmpty() ? List.<Site>of() : hidden.visibleSchemas()) {
            Conditions.remove(schema.node(), schema, part -> unwanted.getOrDefault(part.value(), Set.of()), index);
        }
    }

    private static void removeEntry(Site part, Site holder) {
        if (part.is(Kind.SCHEMA) && part.keyword().equals("properties")) {
            // It is removed later, together with the keywords that name it.
            part.replace(Nodes.object(part.value()));
        } else {
            part.remove();
            removeIfEmpty(holder);
        }
    }

    private static void removeIfEmpty(Site holder) {
        if ((holder.isCollection() || holder.value().isArray())
                && holder.value().isEmpty()
                && holder.parent()
                        .filter(parent -> parent.value().get(holder.name()) == holder.value())
                        .isPresent()) {
            holder.remove();
        }
    }

    /** A security requirement that needs a hidden scheme is no way in for an outsider, so all of it is removed. */
    private static void removeNamesOfHiddenComponents(Site site, HiddenParts hidden, SchemaIndex index) {
        if (site.is(Kind.OPERATION) || site.is(Kind.DOCUMENT)) {
            JsonNode security = site.value().path("security");
            if (Nodes.removeItems(security, hidden::needsHiddenScheme) && security.isEmpty()) {
                site.node().remove("security");
            }
        } else if (site.is(Kind.PATH_ITEM)
                && index.references().target(site).filter(hidden::isGone).isPresent()) {
            site.node().remove("$ref");
        }
    }

    private static void removeProperties(
            HiddenParts hidden, Set<JsonNode> onlyInRequests, SchemaIndex index, Reporter reporter) {
        Document document = index.document();
        List<Site> schemas = Output.allSchemas(document);
        hidden.sites().stream()
                .filter(site -> site.is(Kind.SCHEMA) && !hidden.isGone(site) && Components.isInUnknownKey(site))
                .forEach(schemas::add);
        // Inner ones go first, because a schema can hold operations, and is then copied with the result.
        List<SchemaUse> uses = new ArrayList<>();
        for (Site schema : schemas) {
            if (schema.owner()
                    .filter(owner -> owner.is(Kind.SCHEMA) || owner.is(Kind.COMPONENTS))
                    .isEmpty()) {
                uses.add(new SchemaUse(schema, Purpose.PUBLIC, false));
            }
        }
        Collections.reverse(uses);
        DerivedComponents components =
                new DerivedComponents(document, DerivedNames.USUAL, DerivedComponents.RENAMED, reporter);
        new Derivation(
                        new SourceSchemas(index, schemas, hidden.namesBySchema()),
                        uses,
                        PatchOperations.none(index),
                        components,
                        reporter)
                .deriveForPublic(schema -> onlyInRequests.contains(schema.value()));
    }

    /** The schemas that only clients send. In a webhook or a callback the server sends the request, and may include hidden properties. */
    private static Set<JsonNode> onlyInRequests(HiddenParts hidden, SchemaIndex index) {
        if (hidden.visibleSchemas().stream().noneMatch(schema -> schema.value().has("minProperties"))) {
            return Set.of();
        }
        List<Site> requests = new ArrayList<>();
        Endpoints endpoints = new Endpoints(index.document(), index.references());
        for (Site path : endpoints.paths()) {
            requests.addAll(endpoints.owned(path, Kind.PARAMETER));
            for (Site operation : endpoints.owned(path, Kind.OPERATION)) {
                requests.addAll(operation.owned(Kind.PARAMETER));
                requests.addAll(operation.owned(Kind.REQUEST_BODY));
            }
        }
        index.document().components("schemas").children().stream()
                .filter(schema -> Variants.of(schema.value())
                        .filter(variant -> !variant.isFrom(Variant.GET))
                        .isPresent())
                .forEach(requests::add);
        return new Usage(index).onlyUsedBy(requests, hidden::isGone);
    }
}
