package org.openapiinterfaces.passes.internal.builtin.bundle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/** Finds the target of one reference, and reads its file if that has not been read yet. */
final class TargetLookup {
    sealed interface Result {}

    /** The target is an object or a list. */
    record Found(Site target) implements Result {}

    /** The target is the whole text of a file, such as a description in Markdown. */
    record Text(Site text) implements Result {}

    /** Nothing is known at that address. A file that is read later may claim it with an {@code $id}. */
    record NotFound() implements Result {}

    /** The file cannot be read, and that has been reported. */
    record Unreadable() implements Result {}

    private final Document document;
    private final ReferencedFiles sources;
    private final References references;
    private final ReferenceGraph graph;
    private final Reporter reporter;
    private final Set<String> entryDynamicAnchors;

    TargetLookup(Document document, ReferencedFiles sources, ReferenceGraph graph, Reporter reporter) {
        this.document = document;
        this.sources = sources;
        this.references = sources.references();
        this.graph = graph;
        this.reporter = reporter;
        this.entryDynamicAnchors = Output.allSchemas(document).stream()
                .map(schema -> schema.value().path("$dynamicAnchor").asText())
                .collect(Collectors.toSet());
    }

    Result find(Reference reference) {
        Optional<Site> meant = sources.isInEntry(reference.site())
                        || references.resolve(reference).isPresent()
                ? Optional.empty()
                : RootPointers.fromRootInstead(reference, references);
        meant.ifPresent(target -> reporter.report(RootPointers.belowId(reference)));
        return named(reference).or(() -> meant).map(this::found).orElseGet(() -> findByAddress(reference));
    }

    private Result findByAddress(Reference reference) {
        Optional<Path> file = isKnown(reference)
                ? Optional.empty()
                : sources.fileFor(reference).filter(Files::exists);
        if (file.isPresent() && sources.isText(reference, file.get())) {
            return sources.text(reference, file.get()).<Result>map(Text::new).orElseGet(Unreadable::new);
        }
        if (file.isPresent() && !sources.load(file.get(), reference)) {
            return new Unreadable();
        }
        return target(reference, reference.text()).map(this::found).orElseGet(NotFound::new);
    }

    private Result found(Site target) {
        return new Found(sameInEntry(target).orElse(target));
    }

    /** Whether a reference means the same after bundling, so that it needs no target. */
    boolean staysAsWritten(Reference reference) {
        String text = reference.text();
        if (reference.role() == Reference.Role.MAPPING && Components.isAllowedName(text)) {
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

    /** The component that a mapping or a security requirement gives by its bare name. */
    Optional<Site> named(Reference reference) {
        boolean mayBeName = (reference.role() == Reference.Role.MAPPING || reference.role() == Reference.Role.SECURITY)
                && Components.isAllowedName(reference.text());
        return mayBeName
                ? references
                        .resolve(reference)
                        .filter(Components::isComponent)
                        .filter(target -> target.name().equals(reference.text()))
                : Optional.empty();
    }

    /** Whether a reference leads into a file that has been read. */
    boolean isKnown(Reference reference) {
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

    /** A file that `$includeFiles` has merged is in the entry document already. */
    Optional<Site> sameInEntry(Site target) {
        return sources.isInEntry(target)
                ? Optional.empty()
                : references
                        .resolve(document.site(), target.pointer())
                        .filter(twin -> Nodes.position(twin.value()).equals(Nodes.position(target.value())));
    }
}
