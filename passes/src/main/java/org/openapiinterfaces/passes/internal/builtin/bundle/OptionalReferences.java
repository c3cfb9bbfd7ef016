package org.openapiinterfaces.passes.internal.builtin.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Collects the references that a document is usable without: the bare names of schemas and security schemes in other files, and the
 * subtypes of a discriminator. Nothing refers to a subtype, so this class adds it to the discriminator's {@code mapping}.
 */
final class OptionalReferences {
    private final Document document;
    private final ReferencedFiles sources;
    private final References references;
    private final TargetLookup lookup;
    private final ReferenceGraph graph;
    private final List<Reference> names = new ArrayList<>();
    private final List<Site> bases = new ArrayList<>();

    OptionalReferences(Document document, ReferencedFiles sources, TargetLookup lookup, ReferenceGraph graph) {
        this.document = document;
        this.sources = sources;
        this.references = sources.references();
        this.lookup = lookup;
        this.graph = graph;
    }

    /** Takes a reference if it is optional, and returns whether it did. */
    boolean offer(Reference reference) {
        return (reference.role() == Reference.Role.SECURITY
                        || lookup.named(reference).isPresent())
                && names.add(reference);
    }

    /** Notes what an object needs without having a reference to it. */
    void noteImplied(Site site) {
        if (site.is(Kind.SCHEMA)
                && site.node().get("discriminator") instanceof ObjectNode
                && Schemas.branches(site).isEmpty()) {
            bases.add(site);
        } else if (site.is(Kind.SECURITY_REQUIREMENT) && !sources.isInEntry(site)) {
            names.addAll(schemesOfItsOwnFile(site));
        }
    }

    /** Those that have not been handed out yet. Subtypes come last, because a name may lead to one anyway. */
    List<Reference> takeNext() {
        List<Reference> next = new ArrayList<>(names);
        names.clear();
        if (next.isEmpty()) {
            bases.forEach(base -> mapSubtypes(base, next));
        }
        return next;
    }

    /** A name means the entry document's scheme. If that has none, the one beside the operation is brought along. */
    private List<Reference> schemesOfItsOwnFile(Site requirement) {
        return Nodes.keys(requirement.node()).stream()
                .filter(name -> Components.isAllowedName(name)
                        && !document.components("securitySchemes").value().has(name))
                .map(name -> new Reference(requirement, requirement.node(), name, Reference.Role.SECURITY))
                .filter(reference -> references.resolve(reference).isPresent())
                .toList();
    }

    /** Lists each subtype that would otherwise be left behind, or be renamed. */
    private void mapSubtypes(Site base, List<Reference> added) {
        Site discriminator = base.child("discriminator");
        Set<JsonNode> mapped = Nodes.identitySet();
        References.at(discriminator)
                .forEach(reference -> Stream.concat(
                                references.resolve(reference).stream(), graph.targetOf(reference).stream())
                        .forEach(target -> mapped.add(target.value())));
        for (Site subtype : sources.childrenOf(base)) {
            boolean isAtRisk = !graph.isReached(subtype)
                    || document.components("schemas").value().has(subtype.name());
            if (isAtRisk
                    && lookup.sameInEntry(subtype).isEmpty()
                    && !mapped.contains(subtype.value())
                    && !discriminator.value().path("mapping").has(subtype.name())) {
                ObjectNode mapping = Nodes.objectAt(discriminator.node(), "mapping");
                mapping.set(
                        subtype.name(),
                        Nodes.text(Addresses.ofFile(references.fileOf(subtype)) + subtype.pointer(), subtype.value()));
                added.add(new Reference(discriminator, mapping, subtype.name(), Reference.Role.MAPPING));
            }
        }
    }
}
