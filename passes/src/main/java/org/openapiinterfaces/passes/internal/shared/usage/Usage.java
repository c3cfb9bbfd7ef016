package org.openapiinterfaces.passes.internal.shared.usage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/**
 * The one definition of a use: which parts of a document an object needs, other than those that are written inside it. It needs the
 * targets of its references, the subtypes that its discriminator can select, and the security schemes and operations that it names.
 */
public final class Usage {
    /** Where the conversion to 3.0 keeps the schemes that 3.0 lacks. It keeps their uses under {@code x-security}. */
    static final String MOVED_SCHEMES = "x-securitySchemes";

    private final SchemaIndex index;
    private final Function<Reference, Optional<Site>> resolver;
    private @Nullable Map<String, Site> byOperationId;

    /** For uses within the document. */
    public Usage(SchemaIndex index) {
        this(index, index.references()::resolve);
    }

    Usage(SchemaIndex index, Function<Reference, Optional<Site>> resolver) {
        this.index = index;
        this.resolver = resolver;
    }

    /** What one object uses itself, in a new list. Each target is seen as the kind of object that belongs there. */
    public List<Site> usedBy(Site site) {
        List<Site> used = new ArrayList<>(0);
        for (Reference reference : References.at(site)) {
            boolean takesItsPlace =
                    reference.role() == Reference.Role.OBJECT || reference.role() == Reference.Role.INFORMAL;
            resolver.apply(reference)
                    .ifPresent(target ->
                            used.add(takesItsPlace ? target.asAt(reference.site()) : target.as(reference.expected())));
        }
        if (site.is(Kind.SCHEMA)) {
            if (site.node().has(InterfaceReference.KEY)) {
                index.target(site).ifPresent(used::add);
            }
            if (site.node().has("discriminator")) {
                used.addAll(index.discriminators().inheritance().descendants(site));
            }
        } else if (site.is(Kind.DISCRIMINATOR) && site.node().has("x-defaultMapping")) {
            // The conversion from 3.2 keeps `defaultMapping` there.
            resolver.apply(new Reference(site, site.node(), "x-defaultMapping", Reference.Role.MAPPING))
                    .ifPresent(used::add);
        } else if (site.is(Kind.SECURITY_REQUIREMENT)) {
            addSchemes(site.value(), "securitySchemes", used);
        } else if (site.kind() == Kind.OTHER && site.name().matches("x-security[0-9]*")) {
            site.value().forEach(requirement -> addSchemes(requirement, MOVED_SCHEMES, used));
        } else if (site.is(Kind.LINK) && site.node().has("operationId")) {
            operation(site.node().get("operationId").asText()).ifPresent(used::add);
        }
        return used;
    }

    private void addSchemes(JsonNode requirement, String section, List<Site> used) {
        Nodes.keys(requirement)
                .forEach(name -> used.add(index.document().components(section).child(name)));
    }

    /** An operation under {@code paths} stays in any case, so only those in components are looked for. */
    private Optional<Site> operation(String id) {
        if (byOperationId == null) {
            Map<String, Site> found = new HashMap<>();
            index.document().site().child("components").children().stream()
                    .filter(section -> section.kind() != Kind.INTERFACE)
                    .forEach(section -> section.each(
                            Kind.OPERATION,
                            operation -> found.put(
                                    operation.node().path("operationId").asText(), operation)));
            byOperationId = found;
        }
        return Optional.ofNullable(byOperationId.get(id));
    }

    /** All that the document reaches, if the sites that pass a test count only where something uses them. */
    public Set<JsonNode> reachedWithout(Predicate<Site> needsAUse) {
        return SchemaGraph.reachedFrom(List.of(index.document().site()), site -> next(site, needsAUse));
    }

    /** All that some sites reach, and that nothing else in the document does, except what is {@code ignored}. */
    public Set<JsonNode> onlyUsedBy(List<Site> users, Predicate<Site> ignored) {
        Set<JsonNode> starts = SchemaGraph.valuesOf(users);
        Set<JsonNode> found = SchemaGraph.reachedFrom(users, site -> next(site, held -> false));
        found.removeAll(reachedWithout(site -> ignored.test(site)
                || starts.contains(site.value())
                || (Components.isComponent(site) && found.contains(site.value()))));
        return found;
    }

    /** The declaration of an interface does not count, because its variants do. A pointer into a component uses that component. */
    private List<Site> next(Site site, Predicate<Site> needsAUse) {
        List<Site> next = site.children();
        next.removeIf(
                child -> child.kind() == Kind.INTERFACE || !child.value().isContainerNode() || needsAUse.test(child));
        for (Site target : usedBy(site)) {
            next.add(target);
            Components.enclosing(target).ifPresent(next::add);
        }
        return next;
    }
}
