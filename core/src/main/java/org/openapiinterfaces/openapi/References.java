package org.openapiinterfaces.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Reference.Role;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds references and resolves them, by pointer, {@code $self}, {@code $id} and anchor. It reads no file. Pointers
 * are followed in the tree as it stands; identifiers are indexed on first use, so make a new one after moving them.
 */
public final class References {

    private final Document document;
    private final Identifiers identifiers;

    /** An index of one document. */
    public References(Document document) {
        this.document = document;
        this.identifiers = new Identifiers(document);
    }

    /** Every reference at or below a site, in document order. */
    public static List<Reference> in(Site top) {
        List<Reference> found = new ArrayList<>();
        top.walk(site -> {
            ReferenceList.addOwn(site, found);
            return true;
        });
        return found;
    }

    /** The references that one object holds itself, without those of its children. */
    public static List<Reference> at(Site site) {
        List<Reference> found = new ArrayList<>();
        ReferenceList.addOwn(site, found);
        return found;
    }

    /** Every reference in the document. */
    public List<Reference> all() {
        return in(document.site());
    }

    /** Makes another file's tree a possible target, under the file's address and the identifiers in it. */
    public void addFile(Path file, JsonNode tree) {
        identifiers.add(Addresses.ofFile(file), tree);
    }

    /** Where a reference points, if that is in the document or an added file. */
    public Optional<Site> resolve(Reference reference) {
        return named(reference).or(() -> resolve(reference.site(), reference.text()));
    }

    /** A bare name means a component of the file that it is written in, or else one of the document. */
    private Optional<Site> named(Reference reference) {
        if (reference.role() != Role.MAPPING && reference.role() != Role.SECURITY) {
            return Optional.empty();
        }
        String section = reference.role() == Role.MAPPING ? "schemas" : "securitySchemes";
        return descend(reference.site().top(), List.of("components", section, reference.text()))
                .or(() -> present(document.components(section).child(reference.text())));
    }

    /** Where the text of a reference points when it is written at {@code from}. */
    public Optional<Site> resolve(Site from, String reference) {
        if (!reference.startsWith("#/")) {
            return address(from, reference).flatMap(address -> resolve(address, reference));
        }
        List<String> keys = Pointers.keys(reference);
        Site resource = from;
        while (!Identifiers.hasId(resource) && resource.parent().isPresent()) {
            resource = resource.parent().get();
        }
        Optional<Site> target = descend(resource, keys);
        // To 3.0, `$id` is no keyword. Its tools start every pointer from the root.
        return target.isEmpty() && document.version() == OpenApiVersion.V3_0 ? descend(from.top(), keys) : target;
    }

    /** What the fragment of a reference names in the resource at {@code address}. */
    public Optional<Site> resolve(URI address, String reference) {
        String fragment = Addresses.fragment(reference);
        if (fragment.isEmpty() || fragment.startsWith("/")) {
            return identifiers.resource(address).flatMap(resource -> descend(resource, Pointers.keys(reference)));
        }
        return identifiers.anchor(address, fragment);
    }

    /** The target of an object's {@code $ref}, if it has one that resolves. */
    public Optional<Site> target(Site site) {
        return site.value().get("$ref") instanceof TextNode reference
                ? resolve(site, reference.textValue())
                : Optional.empty();
    }

    /** The end of the chain of {@code $ref} that starts at a site; the last link reached if it breaks or loops. */
    public Site follow(Site site) {
        if (!site.value().has("$ref")) {
            return site;
        }
        Set<JsonNode> seen = Nodes.identitySet();
        Site current = site;
        while (seen.add(current.value())) {
            current = target(current).orElse(current);
        }
        return current;
    }

    /** The absolute address of a reference written at {@code from}, without its fragment. */
    public Optional<URI> address(Site from, String reference) {
        return Addresses.resolve(identifiers.base(from), reference);
    }

    /** Whether an address names the document, an added file, or a schema in one of them. */
    public boolean knows(URI address) {
        return identifiers.resource(address).isPresent();
    }

    /** Whether a reference stays within the document and the added files, whether or not its target is there. */
    public boolean isInternal(Reference reference) {
        return reference.text().startsWith("#")
                || named(reference).isPresent()
                || address(reference.site(), reference.text())
                        .filter(this::knows)
                        .isPresent();
    }

    /** The file that holds a site. */
    public Path fileOf(Site site) {
        return Path.of(identifiers.fileOf(site));
    }

    /** Rewrites the relative references to files, so that they find the same files from the file {@code to}. */
    public void rebase(Path to) {
        if (!Addresses.ofFile(document.file())
                .resolve(".")
                .equals(Addresses.ofFile(to).resolve("."))) {
            rebase(to, file -> Optional.empty());
        }
    }

    /** Like {@link #rebase(Path)}, where {@code moved} gives the file that takes another's place, if one does. */
    public void rebase(Path to, Function<Path, Optional<Path>> moved) {
        Path from = document.file();
        URI folder = Addresses.ofFile(from).resolve(".");
        Predicate<Site> startsFromFolder =
                site -> Addresses.resolve(identifiers.base(site), ".").equals(Optional.of(folder));
        List<Reference> found = new ArrayList<>();
        document.site().walk(site -> {
            if (site.is(Kind.EXAMPLE) && startsFromFolder.test(site)) {
                Addresses.rebaseExternalValue(site.node(), from, to);
            }
            ReferenceList.addOwn(site, found);
            return true;
        });
        for (Reference reference : found) {
            String text = reference.text();
            String address = Addresses.beforeFragment(text);
            if (Addresses.isRelative(address) && startsFromFolder.test(reference.site()) && namesFile(reference)) {
                reference.redirect(fileNamedBy(reference)
                        .flatMap(moved)
                        .map(file -> Addresses.between(to, file) + text.substring(address.length()))
                        .orElseGet(() -> Addresses.rebase(text, from, to)));
            }
        }
    }

    /** Rewrites as local each reference that names the document by its file. The output has another name. */
    public void localiseOwn() {
        URI own = Addresses.ofFile(document.file());
        for (Reference reference : all()) {
            String address = Addresses.beforeFragment(reference.text());
            if (!address.isEmpty()
                    && named(reference).isEmpty()
                    && address(reference.site(), address).equals(Optional.of(own))
                    && identifiers.base(reference.site()).equals(identifiers.base(document.site()))) {
                reference.redirect(
                        "#" + reference.text().substring(address.length()).replaceFirst("^#", ""));
            }
        }
    }

    private Optional<Path> fileNamedBy(Reference reference) {
        return address(reference.site(), reference.text()).flatMap(Addresses::file);
    }

    private boolean namesFile(Reference reference) {
        boolean onDisk = fileNamedBy(reference).filter(Files::isRegularFile).isPresent();
        return switch (reference.role()) {
            case EXAMPLE -> onDisk;
            case MAPPING, SECURITY ->
                named(reference).isEmpty() && (onDisk || reference.text().contains("/"));
            case OBJECT, OPERATION, INFORMAL -> onDisk || !isInternal(reference);
        };
    }

    private static Optional<Site> descend(Site from, List<String> keys) {
        Site site = from;
        for (String key : keys) {
            site = site.child(key);
        }
        return present(site);
    }

    private static Optional<Site> present(Site site) {
        return site.value().isMissingNode() ? Optional.empty() : Optional.of(site);
    }
}
