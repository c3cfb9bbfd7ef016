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
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.derivation.UnfollowedReferences;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.TemplateInstances;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.usage.ComponentUses;
import org.openapiinterfaces.tree.Nodes;

/** Finds the marked parts of a document and what depends on what, and from those the {@link HiddenParts}. It changes nothing. */
final class HiddenPartFinder {
    record Found(HiddenParts parts, HiddenValues values, Set<String> namesInOtherFiles) {}

    private final Marks marks;
    private final SchemaIndex index;
    private final Document document;
    private final ComponentUses uses;
    private final Reporter reporter;
    private final BundledParts bundled;
    private final List<Site> sites = new ArrayList<>();
    private final HiddenParts hidden;
    private final List<Reference> references = new ArrayList<>();
    private final List<Site> marked = new ArrayList<>();
    private final List<Reference> toOtherFiles = new ArrayList<>();

    /** Every object that was searched for markers, including maps, interfaces and the parts of other files. */
    private final List<Site> searched = new ArrayList<>();

    HiddenPartFinder(Marks marks, SchemaIndex index, ComponentUses uses, PassContext context) {
        this.marks = marks;
        this.index = index;
        this.document = index.document();
        this.uses = uses;
        this.reporter = context;
        this.bundled = new BundledParts(marks, document, context);
        this.hidden = new HiddenParts(sites, index);
    }

    Found find() {
        collectSites();
        // All the dependencies are noted first, because hiding a part at once hides what depends on it.
        noteNamedDependencies();
        references.forEach(this::noteReference);
        Map<String, List<Site>> variants = Variants.byInterface(document);
        variants.forEach(this::noteTemplateArguments);
        noteMarkedMembers(variants);
        hidden.hideMarked(marked);

        // Each of these steps can hide more, and has to see all that the steps before it have hidden.
        Set<String> namesInOtherFiles = UnservedOperations.hide(hidden, uses, document);
        HiddenValues values = new HiddenValues(hidden, index);
        values.hideSchemasWithNoValueLeft();
        hideConditionsOnHiddenParts();
        OnlyUsedByHidden.hide(hidden, index);

        noteHiddenNames(variants);
        searched.addAll(bundled.marked());
        marks.advise(searched, reporter);
        toOtherFiles.removeIf(reference -> hidden.isGone(reference.site()));
        UnfollowedReferences.adviseOnce(toOtherFiles, "nothing is hidden behind", reporter);
        return new Found(hidden, values, namesInOtherFiles);
    }

    private void collectSites() {
        // A schema that is kept in an extension is known to be one only by a reference to it.

        List<Site> kept = SchemaGraph.depthFirst(
                        Output.allSchemas(document),
                        index.edges(Edge.allExcept(Edge.ALTERNATIVE, Edge.DYNAMIC_REFERENCE)))
                .stream()
                .filter(Components::isInUnknownKey)
                .toList();
        Set<JsonNode> seen = Nodes.identitySet();
        for (Site top : Stream.concat(kept.stream(), Stream.of(document.site())).toList()) {
            Marks.walk(top, site -> {
                if (site.value().isContainerNode() && seen.add(site.value())) {
                    collect(site);
                }
            });
        }
    }

    private void collect(Site site) {
        for (Reference reference : References.at(site)) {
            references.add(reference);
            if (site.kind() == Kind.DATA) {
                sites.add(reference.site());
            }
        }
        if (site.kind() == Kind.DATA || !site.value().isObject()) {
            return;
        }
        searched.add(site);
        if (!site.isCollection()) {
            sites.add(site);
            if (marks.areOn(site) || bundled.wasInMarkedPart(site)) {
                marked.add(site);
            }
        }
    }

    /** If two parts have the same name, it stands for one that is not marked. */
    private void noteNamedDependencies() {
        Map<String, Site> byName = new HashMap<>();
        sites.forEach(site -> nameOf(site)
                .ifPresent(name -> byName.merge(name, site, (first, later) -> marks.areOn(first) ? later : first)));
        for (Site site : sites) {
            namesUsedBy(site).stream()
                    .map(byName::get)
                    .filter(Objects::nonNull)
                    .forEach(needed -> hidden.dependsOn(site, needed.value()));
            if (site.is(Kind.SCHEMA) && site.node().has(InterfaceReference.KEY)) {
                index.target(site).ifPresent(target -> hidden.dependsOn(site, target.value()));
            }
        }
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

    /** A mapping and a security requirement only lose an entry, and a path that has operations of its own only loses its reference. */
    private void noteReference(Reference reference) {
        Site site = reference.site();
        if (reference.role() == Reference.Role.MAPPING
                || reference.role() == Reference.Role.SECURITY
                || site.isCollection()
                || (site.is(Kind.PATH_ITEM) && !site.owned(Kind.OPERATION).isEmpty())) {
            return;
        }
        Optional<Site> target = uses.resolve(reference).or(() -> lastOnTheWay(reference));
        if (target.filter(uses::isInDocument).isPresent()) {
            hidden.dependsOn(site, target.get().value());
        } else if (target.filter(this::isInMarkedPart).isPresent()) {
            marked.add(site);
        } else if (reference.role() == Reference.Role.OBJECT
                && !index.references().isInternal(reference)) {
            toOtherFiles.add(reference);
        }
    }

    /** A pointer can run on through a reference, as {@code #/paths/~1pets/get} does if that path is in another file. */
    private Optional<Site> lastOnTheWay(Reference reference) {
        Site site = document.site();
        for (String key : reference.text().startsWith("#/") ? Pointers.keys(reference.text()) : List.<String>of()) {
            site = site.value().has("$ref") ? site : site.child(key);
        }
        return Optional.of(site).filter(found -> found.value().has("$ref"));
    }

    private boolean isInMarkedPart(Site site) {
        return readMarks(site) || site.parent().filter(this::isInMarkedPart).isPresent();
    }

    /** For an object that is not among the {@link #sites}. */
    private boolean readMarks(Site site) {
        searched.add(site);
        return marks.areOn(site.value());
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
        Set<JsonNode> changing =
                SchemaGraph.reaching(hidden::isGone, schemas, index.edges(Edge.allExcept(Edge.ALTERNATIVE)));
        schemas.stream()
                .filter(schema -> Keywords.TESTS.contains(schema.keyword()) && changing.contains(schema.value()))
                .forEach(hidden::hide);
    }

    /** An override can replace the schema that has a member's marker. The member is still hidden in that variant. */
    private void noteMarkedMembers(Map<String, List<Site>> variants) {
        for (Site declaration : document.components(Interfaces.SECTION).children()) {
            for (Site member : declaration.owned(Kind.MEMBER)) {
                if (Interfaces.isMarked(member.value(), marks::areOn)) {
                    variants.getOrDefault(declaration.name(), List.of()).stream()
                            .map(variant -> member.keyword().equals("members")
                                    ? variant.child("properties").child(member.name())
                                    : variant.child("additionalProperties"))
                            .filter(property -> property.value().isObject()
                                    || (property.value().booleanValue()
                                            && member.keyword().equals("members")))
                            .forEach(marked::add);
                }
            }
        }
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
        document.components(Interfaces.SECTION).children().forEach(declaration -> {
            readMarks(declaration);
            Set<String> members = new LinkedHashSet<>();
            declaration.child("members").children().stream()
                    .filter(member -> readMarks(member) || readMarks(member.child("schema")))
                    .forEach(member -> members.add(member.name()));
            List<Site> family = variants.getOrDefault(declaration.name(), List.of());
            family.forEach(variant -> variant.child("properties").children().stream()
                    .filter(property -> hidden.isGone(property) && !hidden.isGone(variant))
                    .forEach(property -> members.add(property.name())));
            family.forEach(variant -> members.stream()
                    .filter(member -> !variant.value().path("properties").has(member))
                    .forEach(member -> hidden.addName(variant, member)));
        });
    }
}
