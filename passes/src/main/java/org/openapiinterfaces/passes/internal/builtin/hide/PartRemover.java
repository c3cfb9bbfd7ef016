package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.diagnostic.Reporter;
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
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.MovedTargets;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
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
        removeProperties(hidden, index, reporter);
    }

    private static void removeEntry(Site part, Site holder) {
        if (part.is(Kind.SCHEMA) && part.keyword().equals("properties")) {
            // It is removed later, together with the keywords that name it.
            part.replace(Nodes.object(part.value()));
        } else if (part.is(Kind.SCHEMA) && part.keyword().equals("if") && holder.is(Kind.SCHEMA)) {
            holder.node().remove(List.of("if", "then", "else", "unevaluatedProperties"));
        } else {
            part.remove();
            if (part.keyword().equals("contains") && holder.is(Kind.SCHEMA)) {
                holder.node().remove(List.of("minContains", "maxContains"));
            }
            removeIfEmpty(holder);
        }
    }

    private static void removeIfEmpty(Site holder) {
        if (holder.isCollection()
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
            if (Nodes.removeItems(security, requirement -> hidden.needsHiddenScheme(requirement, index))
                    && security.isEmpty()) {
                site.node().remove("security");
            }
        } else if (site.is(Kind.PATH_ITEM)
                && index.references().target(site).filter(hidden::isGone).isPresent()) {
            site.node().remove("$ref");
        }
    }

    private static void removeProperties(HiddenParts hidden, SchemaIndex index, Reporter reporter) {
        index.refresh();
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
                .deriveForPublic();
    }
}
