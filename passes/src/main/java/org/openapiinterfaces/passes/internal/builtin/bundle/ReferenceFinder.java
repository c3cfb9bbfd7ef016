package org.openapiinterfaces.passes.internal.builtin.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Reference.Role;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/**
 * Follows the references of the entry document through other files, and records each with its target. It reports those that
 * have no target.
 */
final class ReferenceFinder {

    /** With {@code --bundle}, the target of a reference does not exist. */
    static final Problem UNRESOLVED = Problem.error("unresolved-reference", "correct the pointer, or add its target");

    /** With {@code --bundle}, a reference to a URL was left as it is. */
    static final Problem REMOTE = Problem.warning(
            "remote-reference", "save a copy of the target and refer to that, because the tool fetches nothing");

    /** With {@code --bundle}, the target of a reference could not be read, so the reference was left as it is. */
    static final Problem NOT_BUNDLED =
            Problem.advice("not-bundled", "correct the reference, or save its target beside the document");

    private final Document document;
    private final ReferencedFiles sources;
    private final References references;
    private final PassContext context;
    private final Set<String> entryDynamicAnchors;
    private final ReferenceGraph graph = new ReferenceGraph();
    private final Set<JsonNode> scanned = Nodes.identitySet();
    /** References to OpenAPI objects go first, so that a target is first seen as the kind that it is. */
    private final Deque<Reference> typed = new ArrayDeque<>();

    private final Deque<Reference> untyped = new ArrayDeque<>();
    private final List<Reference> waiting = new ArrayList<>();
    private final List<Site> parents = new ArrayList<>();

    /** Names of components in other files, and security schemes. They are followed last, with the children of {@code parents}. */
    private final List<Reference> optional = new ArrayList<>();

    private boolean isOptional;

    ReferenceFinder(Document document, ReferencedFiles sources, PassContext context) {
        this.document = document;
        this.sources = sources;
        this.references = sources.references();
        this.context = context;
        this.entryDynamicAnchors = Output.allSchemas(document).stream()
                .map(schema -> schema.value().path("$dynamicAnchor").asText())
                .collect(Collectors.toSet());
    }

    ReferenceGraph explore() {
        scan(document.site(), true);
        followAll();
        // A document is usable without what only these reach, so what is wrong there is advice.
        graph.startOptionalEdges();
        isOptional = true;
        followAll();
        return graph;
    }

    private void followAll() {
        int known = -1;
        // A file that is parsed later may claim an address, so what waits is tried again while anything new turns up.
        while (graph.edges().size() > known) {
            known = graph.edges().size();
            typed.addAll(waiting);
            waiting.clear();
            if (isOptional) {
                typed.addAll(optional);
                optional.clear();
            }
            while (!typed.isEmpty() || !untyped.isEmpty()) {
                follow(typed.isEmpty() ? untyped.remove() : typed.remove());
            }
            List.copyOf(isOptional ? parents : List.of()).forEach(this::mapChildren);
        }
        waiting.forEach(this::giveUp);
        waiting.clear();
    }

    private void scan(Site top, boolean isEntry) {
        top.walk(site -> {
            if (!scanned.add(site.value())) {
                return false;
            }
            if (site.is(Kind.SCHEMA) && !isEntry) {
                graph.movedSchemas().add(site.node());
                if (sources.isOlderThanEntry(site)) {
                    SchemaEdits.raiseFrom30(site.node());
                }
            }
            if (site.is(Kind.EXAMPLE) && !isEntry) {
                sources.keepExternalValue(site);
            }
            if (site.is(Kind.SCHEMA)
                    && site.node().get("discriminator") instanceof ObjectNode
                    && Schemas.branches(site).isEmpty()) {
                parents.add(site);
            }
            if (site.is(Kind.SECURITY_REQUIREMENT) && !isEntry) {
                optional.addAll(schemesOfItsOwnFile(site));
            }
            for (Reference reference : References.at(site)) {
                boolean isUntyped = !reference.expected().isStructure() || reference.role() == Role.OPERATION;
                if (!staysAsWritten(reference)) {
                    (reference.role() == Role.SECURITY || named(reference).isPresent()
                                    ? optional
                                    : isUntyped ? untyped : typed)
                            .add(reference);
                }
            }
            return true;
        });
    }

    /** A name means the entry document's scheme. If that has none, the one beside the operation is brought along. */
    private List<Reference> schemesOfItsOwnFile(Site requirement) {
        return Nodes.keys(requirement.node()).stream()
                .filter(name -> Components.isAllowedName(name)
                        && !document.components("securitySchemes").value().has(name))
                .map(name -> new Reference(requirement, requirement.node(), name, Role.SECURITY))
                .filter(reference -> references.resolve(reference).isPresent())
                .toList();
    }

    /** Nothing refers to a discriminator's {@code allOf} children, so one that would be lost or renamed is listed in its mapping. */
    private void mapChildren(Site parent) {
        Site discriminator = parent.child("discriminator");
        Set<JsonNode> mapped = Nodes.identitySet();
        References.at(discriminator)
                .forEach(reference -> Stream.concat(
                                references.resolve(reference).stream(), graph.targetOf(reference).stream())
                        .forEach(target -> mapped.add(target.value())));
        for (Site child : sources.childrenOf(parent)) {
            boolean isAtRisk = !scanned.contains(child.value())
                    || document.components("schemas").value().has(child.name());
            if (isAtRisk
                    && sameInEntry(child).isEmpty()
                    && !mapped.contains(child.value())
                    && !discriminator.value().path("mapping").has(child.name())) {
                ObjectNode mapping = Nodes.objectAt(discriminator.node(), "mapping");
                mapping.set(
                        child.name(),
                        Nodes.text(Addresses.ofFile(references.fileOf(child)) + child.pointer(), child.value()));
                connect(new Reference(discriminator, mapping, child.name(), Role.MAPPING), child);
            }
        }
    }

    private boolean staysAsWritten(Reference reference) {
        String text = reference.text();
        if (reference.role() == Role.MAPPING && Components.isAllowedName(text)) {
            boolean isFile = Format.ofExtension(Path.of(text)).isPresent()
                    || sources.fileFor(reference).filter(Files::isRegularFile).isPresent();
            Optional<Site> named = references.resolve(reference);
            return named.isPresent() ? sources.isInEntry(named.get()) : !isFile;
        }
        return Interfaces.isPointedInto(reference.value())
                || (reference.key().equals("$dynamicRef") && isOverriddenInEntry(text));
    }

    /** A dynamic anchor of the entry document is the outermost, and so still wins. Any other gets its static target. */
    private boolean isOverriddenInEntry(String text) {
        return text.startsWith("#") && entryDynamicAnchors.contains(text.substring(1));
    }

    private void follow(Reference reference) {
        Optional<Site> meant = sources.isInEntry(reference.site())
                        || references.resolve(reference).isPresent()
                ? Optional.empty()
                : RootPointers.fromRootInstead(reference, references);
        meant.ifPresent(target -> context.report(RootPointers.belowId(reference)));
        named(reference)
                .or(() -> meant)
                .ifPresentOrElse(target -> connect(reference, target), () -> followAddress(reference));
    }

    private Optional<Site> named(Reference reference) {
        boolean mayBeName = (reference.role() == Role.MAPPING || reference.role() == Role.SECURITY)
                && Components.isAllowedName(reference.text());
        return mayBeName
                ? references
                        .resolve(reference)
                        .filter(Components::isComponent)
                        .filter(target -> target.name().equals(reference.text()))
                : Optional.empty();
    }

    private void followAddress(Reference reference) {
        Optional<Path> file = isKnown(reference)
                ? Optional.empty()
                : sources.fileFor(reference).filter(Files::exists);
        if (file.isPresent() && sources.isText(reference, file.get())) {
            sources.text(reference, file.get())
                    .ifPresent(text -> graph.add(
                            new ReferenceGraph.Edge(reference, text, sources.isInEntry(reference.site()), false)));
        } else if (file.isEmpty() || sources.load(file.get(), reference)) {
            target(reference, reference.text())
                    .ifPresentOrElse(target -> connect(reference, target), () -> waiting.add(reference));
        }
    }

    private boolean isKnown(Reference reference) {
        return reference.text().startsWith("#")
                || references
                        .address(reference.site(), reference.text())
                        .filter(references::knows)
                        .isPresent();
    }

    /** What {@code text} names when it stands in place of the reference's own. */
    private Optional<Site> target(Reference reference, String text) {
        Optional<Site> direct = isKnown(reference)
                ? references.resolve(reference.site(), text)
                : sources.fileFor(reference).flatMap(file -> references.resolve(Addresses.ofFile(file), text));
        if (direct.isPresent() || Pointers.keys(text).isEmpty()) {
            return direct;
        }
        // A pointer may run on through a reference, as `#/paths/~1pets/get` does where that path is a file.
        String key = Pointers.keys(text).get(Pointers.keys(text).size() - 1);
        int slash = text.lastIndexOf('/');
        return (slash > text.indexOf('#') ? target(reference, text.substring(0, slash)) : Optional.<Site>empty())
                .map(parent -> graph.from(parent.value())
                        .map(ReferenceGraph.Edge::target)
                        .orElse(parent)
                        .child(key))
                .filter(child -> !child.value().isMissingNode());
    }

    private void connect(Reference reference, Site found) {
        Site target = sameInEntry(found).orElse(found);
        boolean endsInEntry = sources.isInEntry(target);
        Site seen = reference.role() == Role.MAPPING
                        || reference.role() == Role.OPERATION
                        || reference.role() == Role.SECURITY
                ? target.as(reference.expected())
                : target.asAt(reference.site());
        graph.add(new ReferenceGraph.Edge(reference, seen, sources.isInEntry(reference.site()), endsInEntry));
        if (endsInEntry) {
            return;
        }
        if (reference.role() != Role.OPERATION) {
            scan(seen, false);
        } else if (!scanned.contains(seen.value())) {
            Site item = seen.parent()
                    .flatMap(parent ->
                            parent.name().equals("additionalOperations") ? parent.parent() : Optional.of(parent))
                    .orElseGet(() -> Site.root(Kind.PATH_ITEM, Nodes.object(seen.value())))
                    .as(Kind.PATH_ITEM);
            graph.extraPathItems().add(item);
            scan(item, false);
        }
    }

    /** A file that `$includeFiles` has merged is in the entry document already. */
    private Optional<Site> sameInEntry(Site target) {
        return sources.isInEntry(target)
                ? Optional.empty()
                : references
                        .resolve(document.site(), target.pointer())
                        .filter(twin -> Nodes.position(twin.value()).equals(Nodes.position(target.value())));
    }

    private void giveUp(Reference reference) {
        String text = reference.text();
        Optional<URI> address = references.address(reference.site(), text);
        Optional<Path> file = sources.fileFor(reference);
        // An example that does not resolve is data, and a local reference is for `check-references`.
        if (reference.role() == Role.EXAMPLE || (text.startsWith("#") && sources.isInEntry(reference.site()))) {
            return;
        }
        if (isOptional) {
            context.report(NOT_BUNDLED.at(
                    reference.value(), "cannot read the target `" + text + "`, so the reference is left as it is"));
            address.ifPresent(absolute -> reference.redirect(RootPointers.fromDocument(document, absolute, text)));
        } else if (address.flatMap(known -> references.resolve(known, ""))
                .filter(top -> top.value() == document.root())
                .isPresent()) {
            // The target may be a schema that a later pass generates; if not, `check-references` will say so.
            reference.redirect(text.substring(Addresses.beforeFragment(text).length()));
        } else if (isKnown(reference)
                || address.isEmpty()
                || file.filter(Files::exists).isPresent()) {
            context.report(UNRESOLVED.at(
                    reference.value(),
                    "nothing is at `" + text + "`"
                            + (address.isPresent() && Addresses.fragment(text).isEmpty()
                                    ? ": the file is empty"
                                    : "")));
        } else if (file.isPresent()) {
            // Reading it says why it cannot be read, and has it watched.
            sources.load(file.get(), reference);
        } else {
            context.report(REMOTE.at(
                    reference.value(),
                    "`" + address.get() + "` is not a local file, so the reference is left as it is"));
            reference.redirect(address.get()
                    + text.substring(Addresses.beforeFragment(text).length()));
        }
    }
}
