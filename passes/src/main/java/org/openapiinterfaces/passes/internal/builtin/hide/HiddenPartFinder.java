package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.Derivation;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.TemplateInstances;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.usage.ComponentUses;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Finds the marked parts of a document and what depends on what, and from those the {@link HiddenParts}. It changes nothing. */
final class HiddenPartFinder {
    record Found(HiddenParts parts, HiddenValues values) {}

    private final List<Marker> markers;
    private final SchemaIndex index;
    private final Document document;
    private final ComponentUses uses;
    private final Reporter reporter;
    private final List<Site> sites = new ArrayList<>();
    private final HiddenParts hidden = new HiddenParts(sites);
    private final Set<Marker> matched = new HashSet<>();
    private final List<Site> marked = new ArrayList<>();
    private final List<Reference> toOtherFiles = new ArrayList<>();

    HiddenPartFinder(List<Marker> markers, SchemaIndex index, ComponentUses uses, Reporter reporter) {
        this.markers = markers;
        this.index = index;
        this.document = index.document();
        this.uses = uses;
        this.reporter = reporter;
    }

    Found find() {
        Set<JsonNode> inExtensions = Nodes.identitySet();
        collect(document.site());
        // The list grows: a schema that is kept in an extension is found only by a reference to it.
        for (int i = 0; i < sites.size(); i++) {
            Optional.of(sites.get(i))
                    .filter(site -> site.is(Kind.SCHEMA))
                    .flatMap(index::target)
                    .filter(target -> Components.isInUnknownKey(target) && inExtensions.add(target.value()))
                    .ifPresent(this::collect);
        }
        Map<String, Site> byName = new HashMap<>();
        sites.forEach(site -> nameOf(site)
                .ifPresent(name -> byName.merge(name, site, (first, later) -> isMarked(first) ? later : first)));
        for (Site site : sites) {
            if (isMarked(site)) {
                marked.add(site);
            }
            namesUsedBy(site).stream()
                    .map(byName::get)
                    .filter(Objects::nonNull)
                    .forEach(needed -> hidden.dependsOn(site, needed.value()));
            noteReferences(site);
        }
        Map<String, List<Site>> variants = Variants.byInterface(document);
        variants.forEach(this::noteTemplateArguments);
        hidden.hideMarked(marked);
        HiddenValues values = new HiddenValues(hidden, index);
        values.hideSchemasWithNoValueLeft();
        hideConditionsOnHiddenParts();
        OnlyUsedByHidden.hide(hidden, index);
        noteHiddenNames(variants);
        advise();
        return new Found(hidden, values);
    }

    private void collect(Site top) {
        top.walk(site -> {
            if (site.value().isObject()
                    && !site.isCollection()
                    && site.kind() != Kind.DATA
                    && site.kind() != Kind.INTERFACE) {
                sites.add(site);
            }
            return site.kind() != Kind.INTERFACE;
        });
    }

    private boolean isMarked(Site site) {
        return site.kind().isStructure() && site.kind() != Kind.SECURITY_REQUIREMENT && readMarkers(site.value());
    }

    /** Returns whether an object is marked. It also notes which markers matched, and reports one that almost does. */
    private boolean readMarkers(JsonNode object) {
        boolean isMarked = false;
        for (Marker marker : markers) {
            if (marker.isOn(object)) {
                isMarked = true;
                matched.add(marker);
            } else if (marker.isAlmostOn(object)) {
                reporter.report(Interfaces.NEAR_MISS
                        .at(object.get(marker.key()), "this is text and not `true`, so the part is not hidden")
                        .withRemedy("write `true`, without quotes"));
            }
        }
        return isMarked;
    }

    /** The name by which other parts can mention a tag or an operation. */
    private static Optional<String> nameOf(Site site) {
        return site.is(Kind.TAG)
                ? Optional.of("tag " + site.value().path("name").asText())
                : site.is(Kind.OPERATION) && site.value().has("operationId")
                        ? Optional.of(
                                "operation " + site.value().get("operationId").asText())
                        : Optional.empty();
    }

    private static List<String> namesUsedBy(Site site) {
        JsonNode node = site.value();
        return switch (site.kind()) {
            case OPERATION ->
                Nodes.textsIn(node.path("tags")).stream()
                        .map(tag -> "tag " + tag)
                        .toList();
            case TAG -> node.has("parent") ? List.of("tag " + node.get("parent").asText()) : List.of();
            case LINK -> List.of("operation " + node.path("operationId").asText());
            default -> List.of();
        };
    }

    /** A mapping and a security requirement only lose an entry, which {@link HiddenMentions} sees to. */
    private void noteReferences(Site site) {
        if (site.is(Kind.SCHEMA) && site.node().has(InterfaceReference.KEY)) {
            index.target(site).ifPresent(target -> hidden.dependsOn(site, target.value()));
        }
        boolean hasOwnOperations =
                site.is(Kind.PATH_ITEM) && !site.owned(Kind.OPERATION).isEmpty();
        for (Reference reference : References.at(site)) {
            if (reference.role() == Reference.Role.MAPPING
                    || reference.role() == Reference.Role.SECURITY
                    || hasOwnOperations) {
                continue;
            }
            Optional<Site> target = uses.resolve(reference);
            if (target.filter(uses::isInDocument).isPresent()) {
                hidden.dependsOn(site, target.get().value());
            } else if (target.filter(this::isInMarkedPart).isPresent()) {
                marked.add(site);
            } else if (reference.role() == Reference.Role.OBJECT
                    && !index.references().isInternal(reference)) {
                toOtherFiles.add(reference);
            }
        }
    }

    private boolean isInMarkedPart(Site site) {
        return readMarkers(site.value())
                || site.parent().filter(this::isInMarkedPart).isPresent();
    }

    /** The name of an instance, such as {@code DronePage}, holds the names of its arguments. */
    private void noteTemplateArguments(String name, List<Site> variants) {
        for (String argument :
                TemplateInstances.argumentsOf(Interfaces.of(document).path(name))) {
            index.variant(argument)
                    .ifPresent(target -> variants.forEach(variant -> hidden.dependsOn(variant, target.value())));
        }
    }

    /** A {@code not} or an {@code if} would mean something else without the hidden part, so it is hidden as a whole. */
    private void hideConditionsOnHiddenParts() {
        List<Site> schemas = sites.stream().filter(site -> site.is(Kind.SCHEMA)).toList();
        Set<JsonNode> changing = SchemaGraph.reaching(hidden::isGone, schemas, schema -> {
            List<Site> next = schema.owned(Kind.SCHEMA);
            index.target(schema).ifPresent(next::add);
            return next;
        });
        schemas.stream()
                .filter(schema -> Keywords.TESTS.contains(schema.keyword()) && changing.contains(schema.value()))
                .forEach(hidden::hide);
    }

    private void noteHiddenNames(Map<String, List<Site>> variants) {
        for (Site part : hidden.all()) {
            Site owner = part.owner()
                    .filter(above -> above.is(Kind.SCHEMA) && !hidden.isGone(above))
                    .orElse(null);
            if (owner != null && part.keyword().equals("properties")) {
                hidden.addName(owner, part.name());
            } else if (owner != null && part.keyword().equals("allOf")) {
                Set<String> visible = new HashSet<>(Nodes.keys(owner.value().path("properties")));
                index.directParts(owner).stream()
                        .filter(other -> !hidden.isGone(other))
                        .forEach(other -> visible.addAll(index.propertyNames(other)));
                index.propertyNames(part).stream()
                        .filter(name -> !visible.contains(name))
                        .forEach(name -> hidden.addName(owner, name));
            }
        }
        // A variant can name a member that it does not have, in order to reject it.
        Interfaces.of(document).forEachEntry((name, declaration) -> {
            readMarkers(declaration);
            Set<String> members = new LinkedHashSet<>();
            declaration.path("members").forEachEntry((member, written) -> {
                if (readMarkers(written) || readMarkers(written.path("schema"))) {
                    members.add(member);
                }
            });
            List<Site> family = variants.getOrDefault(name, List.of());
            family.forEach(variant -> variant.child("properties").children().stream()
                    .filter(property -> hidden.isGone(property) && !hidden.isGone(variant))
                    .forEach(property -> members.add(property.name())));
            family.forEach(variant -> members.stream()
                    .filter(member -> !variant.value().path("properties").has(member))
                    .forEach(member -> hidden.addName(variant, member)));
        });
    }

    private void advise() {
        markers.stream()
                .filter(marker -> !matched.contains(marker))
                .forEach(marker -> reporter.report(Hide.NO_MATCH.at(
                        Position.UNKNOWN, "no part has the marker `" + marker + "`, so it hides nothing")));
        toOtherFiles.removeIf(reference -> hidden.isGone(reference.site()));
        Derivation.adviseOnce(toOtherFiles, "nothing is hidden behind", reporter);
    }
}
