package org.openapiinterfaces.passes.internal.builtin.bundle;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.schema.Inheritance;
import org.openapiinterfaces.passes.internal.shared.schema.OtherVersions;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/** The files that references lead to, each parsed once. */
final class ReferencedFiles {

    private final Document document;
    private final PassContext context;
    private final References references;
    private final Map<Path, Optional<JsonNode>> byIdentity = new HashMap<>();
    private final List<Site> components = new ArrayList<>();
    private @Nullable Inheritance inheritance;
    private @Nullable Map<String, Long> dynamicAnchors;

    ReferencedFiles(Document document, PassContext context) {
        this.document = document;
        this.context = context;
        this.references = new References(document);
        byIdentity.put(context.realPath(document.file()), Optional.of(document.root()));
    }

    References references() {
        return references;
    }

    /** How many schemas in the files have a {@code $dynamicAnchor} of a name. */
    long countDynamicAnchors(String name) {
        if (dynamicAnchors == null) {
            dynamicAnchors = byIdentity.values().stream()
                    .flatMap(Optional::stream)
                    .flatMap(tree -> tree.findValuesAsText("$dynamicAnchor").stream())
                    .collect(Collectors.groupingBy(anchor -> anchor, Collectors.counting()));
        }
        return dynamicAnchors.getOrDefault(name, 0L);
    }

    boolean isInEntry(Site site) {
        return site.top().value() == document.root();
    }

    /**
     * The file that a reference names, relative to the entry file. Under an {@code $id} or {@code $self} on
     * the web, that is the file which the same text names on the disk, if there is one.
     */
    Optional<Path> fileFor(Reference reference) {
        Optional<Path> beside = Addresses.resolve(
                        Addresses.ofFile(references.fileOf(reference.site())), reference.text())
                .flatMap(Addresses::file);
        return references
                .address(reference.site(), reference.text())
                .flatMap(Addresses::file)
                .or(() -> beside.filter(Files::exists))
                .map(this::relativeToEntry);
    }

    Path relativeToEntry(Path absolute) {
        Path folder =
                requireNonNull(document.file().toAbsolutePath().normalize().getParent());
        return Objects.equals(folder.getRoot(), absolute.getRoot())
                ? document.file().resolveSibling(folder.relativize(absolute)).normalize()
                : absolute;
    }

    /** Whether the target is a file's whole text: prose or a code sample. */
    boolean isText(Reference reference, Path file) {
        boolean holdsNoObject = !reference.expected().isStructure();
        // The `source` of a code sample is text even when the sample is JSON.
        boolean wantsText = Format.ofExtension(file).isEmpty()
                || (reference.site().name().equals("source")
                        && reference.site().parent().orElseThrow().value().has("lang"));
        return holdsNoObject
                && wantsText
                && Addresses.fragment(reference.text()).isEmpty();
    }

    Optional<Site> text(Reference reference, Path file) {
        return context.readText(file, reference.value())
                .map(text -> Site.root(Kind.DATA, Nodes.text(text, reference.value())));
    }

    /** Rewrites an example's relative {@code externalValue}, which is about to leave its file. */
    void keepExternalValue(Site example) {
        Path file = references.fileOf(example);
        JsonNode written = example.node().path("externalValue");
        references
                .address(example, written.asText())
                .filter(address ->
                        written.isTextual() && Addresses.file(address).isEmpty())
                .ifPresentOrElse(
                        address -> example.node()
                                .set(
                                        "externalValue",
                                        Nodes.text(
                                                address
                                                        + written.asText()
                                                                .substring(Addresses.beforeFragment(written.asText())
                                                                        .length()),
                                                written)),
                        () -> Addresses.rebaseExternalValue(example.node(), file, document.file()));
    }

    /** The component schemas of the other files that extend a schema through {@code allOf}, at any depth. */
    List<Site> childrenOf(Site parent) {
        if (inheritance == null) {
            inheritance = new Inheritance(components, references::target);
        }
        return inheritance.descendants(parent);
    }

    /** Makes a file known to {@link #references}, and says whether it could be read. A failure is reported once. */
    boolean load(Path file, Reference referrer) {
        boolean isNew = !byIdentity.containsKey(context.realPath(file));
        Optional<JsonNode> tree =
                byIdentity.computeIfAbsent(context.realPath(file), unused -> context.readTree(file, referrer.value()));
        tree.ifPresent(root -> references.addFile(file, root));
        if (isNew && tree.isPresent()) {
            OtherVersions.adviseIfNewer(tree.get(), referrer.value(), document, context);
            components.addAll(Site.root(Kind.DOCUMENT, tree.get())
                    .child("components")
                    .child("schemas")
                    .children());
            inheritance = null;
            dynamicAnchors = null;
        }
        return tree.isPresent();
    }
}
