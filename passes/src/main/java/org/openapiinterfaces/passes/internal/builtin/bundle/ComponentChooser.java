package org.openapiinterfaces.passes.internal.builtin.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Reference.Role;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.VariantNames;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.tree.Nodes;

/** Decides where each target in another file goes: into a component of some name, or in place of its reference. */
final class ComponentChooser {

    /** With {@code --bundle}, one target is used as two kinds of component, such as a schema and a response. */
    static final Problem TWO_KINDS =
            Problem.error("target-of-two-kinds", "give each use a file or a definition of its own");

    /** With {@code --bundle}, the name of a new component was taken, so it got a number. */
    static final Problem RENAMED = Problem.warning(
            "component-renamed", "to choose the name, add a component that is only a `$ref` to this target");

    /** The same as {@code component-renamed}, for a component that only a discriminator or a security requirement brings in. */
    static final Problem EXTRA_RENAMED = Problem.advice("extra-component-renamed", RENAMED.remedy());

    /** A target as a component. One that is not new takes the place of an entry that the author wrote. */
    record Component(String section, String name, Site target, boolean isNew) {
        String pointer() {
            return Pointers.component(section, name);
        }
    }

    private final Document document;
    private final ReferenceGraph graph;
    private final ReferencedFiles sources;
    private final Reporter reporter;
    private final IdentityHashMap<JsonNode, Component> byTarget = new IdentityHashMap<>();
    private final List<Component> added = new ArrayList<>();
    private final Set<JsonNode> replacedEntries = Nodes.identitySet();
    private final Set<String> taken = new HashSet<>();

    ComponentChooser(Document document, ReferenceGraph graph, ReferencedFiles sources, Reporter reporter) {
        this.document = document;
        this.graph = graph;
        this.sources = sources;
        this.reporter = reporter;
        for (Site section : inlined(document.site().child("components")).children()) {
            if (section.isCollection() && section.kind() != Kind.OTHER) {
                Stream.concat(section.children().stream(), inlined(section).children().stream())
                        .forEach(entry -> claim(section.name(), entry));
            }
        }
        List<Site> targets = new ArrayList<>(graph.extraPathItems());
        for (ReferenceGraph.Edge edge : graph.edges()) {
            ReferenceGraph.Edge last = graph.last(edge);
            if (!last.endsInEntry() && wantsComponent(edge)) {
                targets.add(last.target().as(edge.reference().expected()));
            }
        }
        // By file and pointer, so that a name does not depend on which reference comes first.
        Map<String, Site> sorted = new TreeMap<>();
        targets.forEach(target -> sorted.putIfAbsent(address(target), target));
        // What is only brought along takes no name from what is needed.
        sorted.values().stream()
                .filter(target -> graph.isNeeded(target) || target.kind() == Kind.PATH_ITEM)
                .forEach(this::place);
        sorted.values().forEach(this::place);
        graph.edges().forEach(this::checkKind);
    }

    private Site inlined(Site site) {
        return graph.from(site.value())
                .map(graph::last)
                .filter(edge -> !edge.endsInEntry())
                .map(ReferenceGraph.Edge::target)
                .orElse(site);
    }

    private void claim(String section, Site entry) {
        taken.add(section + "/" + entry.name());
        Site target = entry.value().size() == 1 ? inlined(entry) : entry;
        if (entry.kind() == Kind.INTERFACE) {
            Stream.concat(
                            Variants.STANDARD_NAMES.stream(),
                            Nodes.keys(entry.value().path(Variants.KEY)).stream())
                    .forEach(variant ->
                            taken.add("schemas/" + VariantNames.USUAL.of(entry.name(), variant, entry.value())));
        } else if (!sources.isInEntry(target)
                && byTarget.putIfAbsent(
                                target.value(), new Component(section, entry.name(), target.as(entry.kind()), false))
                        == null) {
            replacedEntries.add(entry.value());
        }
    }

    private boolean wantsComponent(ReferenceGraph.Edge edge) {
        Reference reference = edge.reference();
        boolean hasSection = reference.expected() != Kind.INTERFACE
                && reference.expected().componentSection(document.version()).isPresent();
        return hasSection
                && (reference.role() == Role.OBJECT
                        || reference.role() == Role.MAPPING
                        || reference.role() == Role.SECURITY);
    }

    /** The component of a target, which is made if there is none. */
    Component place(Site target) {
        Component known = byTarget.get(target.value());
        if (known != null) {
            return known;
        }
        String section = target.kind()
                .componentSection(document.version())
                .orElseGet(() -> Components.pathItemSection(document));
        List<String> keys = new ArrayList<>(Pointers.keys(target.pointer()));
        keys.add(
                0,
                String.valueOf(sources.references().fileOf(target).getFileName())
                        .replaceFirst("(?<=.)\\.[^.]*$", ""));
        String wanted = Components.nameAfter(keys);
        String name = Components.freeName(wanted, candidate -> !taken.add(section + "/" + candidate));
        if (!name.equals(wanted)) {
            reporter.report((graph.isNeeded(target) || target.kind() == Kind.PATH_ITEM ? RENAMED : EXTRA_RENAMED)
                    .at(
                            target.position(),
                            "the name `" + wanted + "` is taken in `" + section + "`, so this becomes `" + name + "`"));
        }
        Component component = new Component(section, name, target, true);
        byTarget.put(target.value(), component);
        added.add(component);
        return component;
    }

    private void checkKind(ReferenceGraph.Edge edge) {
        Component component = componentFor(edge).orElse(null);
        Kind expected = edge.reference().expected();
        if (component == null) {
            return;
        }
        JsonNode value = component.target().value();
        if (component.target().kind() != expected) {
            reporter.report(TWO_KINDS
                    .at(
                            edge.reference().value(),
                            "`" + edge.reference().text() + "` is used both as `" + expected + "` and as `"
                                    + component.target().kind() + "`")
                    .withNote(value, "defined here"));
        } else if (!value.isObject() && !(value.isBoolean() && expected == Kind.SCHEMA)) {
            reporter.report(Fields.WRONG_TYPE.at(
                    edge.reference().value(),
                    "`" + edge.reference().text() + "` is not an object, so it cannot be used as this " + expected));
        }
    }

    /** The component that a reference comes to point at; empty if its target is in the entry document, or is inlined. */
    Optional<Component> componentFor(ReferenceGraph.Edge edge) {
        return wantsComponent(edge)
                ? Optional.ofNullable(byTarget.get(graph.last(edge).target().value()))
                : Optional.empty();
    }

    /** Whether an object is an entry of {@code components} that gives way to its target. */
    boolean isReplaced(JsonNode entry) {
        return replacedEntries.contains(entry) && !byTarget.containsKey(entry);
    }

    /** The new components. The list grows if {@link #place} makes more. */
    List<Component> added() {
        return added;
    }

    private String address(Site target) {
        return sources.relativeToEntry(sources.references().fileOf(target)) + target.pointer();
    }
}
