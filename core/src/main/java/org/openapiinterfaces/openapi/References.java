package org.openapiinterfaces.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Reference.Role;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds references and resolves them, by pointer, {@code $self}, {@code $id} and anchor. It reads no file. Pointers
 * are followed in the tree as it stands; identifiers are indexed on first use, so make a new one after moving them.
 */
public final class References {
    private static final Set<String> EXAMPLE_KEYS = Set.of("example", "value", "dataValue");
    private static final Set<String> LIST_KEYS = Set.of("enum", "required");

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
            addOwn(site, found);
            return true;
        });
        return found;
    }

    /** The references that one object holds itself, without those of its children. */
    public static List<Reference> at(Site site) {
        List<Reference> found = new ArrayList<>();
        addOwn(site, found);
        return found;
    }

    private static void addOwn(Site site, List<Reference> found) {
        if (!(site.value() instanceof ObjectNode node)) {
            return;
        }
        if (site.kind() == Kind.DATA) {
            if (node.size() == 1 && (EXAMPLE_KEYS.contains(site.name()) || LIST_KEYS.contains(site.name()))) {
                add(site, node, "$ref", EXAMPLE_KEYS.contains(site.name()) ? Role.EXAMPLE : Role.INFORMAL, found);
            }
            return;
        }
        add(site, node, "$ref", site.isCollection() || site.kind() == Kind.OTHER ? Role.INFORMAL : Role.OBJECT, found);
        if (site.is(Kind.SCHEMA)) {
            add(site, node, "$dynamicRef", Role.OBJECT, found);
        } else if (site.is(Kind.LINK)) {
            add(site, node, "operationRef", Role.OPERATION, found);
        } else if (site.is(Kind.DISCRIMINATOR)) {
            if (node.get("mapping") instanceof ObjectNode mapping) {
                for (String value : Nodes.keys(mapping)) {
                    add(site, mapping, value, Role.MAPPING, found);
                }
            }
            add(site, node, "defaultMapping", Role.MAPPING, found);
        }
    }

    private static void add(Site site, ObjectNode holder, String key, Role role, List<Reference> found) {
        if (holder.get(key) instanceof TextNode) {
            found.add(new Reference(site, holder, key, role));
        }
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
        return namedSchema(reference).or(() -> resolve(reference.site(), reference.text()));
    }

    private Optional<Site> namedSchema(Reference reference) {
        return reference.role() == Role.MAPPING
                ? present(document.components("schemas").child(reference.text()))
                : Optional.empty();
    }

    /** Where the text of a reference points when it is written at {@code from}. */
    public Optional<Site> resolve(Site from, String reference) {
        if (!reference.startsWith("#/")) {
            return address(from, reference).flatMap(address -> resolve(address, reference));
        }
        // Authors write `#/components/...` below an `$id` too, so the enclosing resources are tried in turn.
        List<String> keys = Pointers.keys(reference);
        for (Site site = from; site != null; site = site.parent().orElse(null)) {
            if (Identifiers.hasId(site) || site.parent().isEmpty()) {
                Optional<Site> target = descend(site, keys);
                if (target.isPresent()) {
                    return target;
                }
            }
        }
        return Optional.empty();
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
                || namedSchema(reference).isPresent()
                || address(reference.site(), reference.text())
                        .filter(this::knows)
                        .isPresent();
    }

    /** The file that holds a site. */
    public Path fileOf(Site site) {
        return Path.of(identifiers.fileOf(site));
    }

    /** Respells the relative references to files, so that they find the same files from the file {@code to}. */
    public void rebase(Path to) {
        Path from = document.file();
        URI folder = Addresses.ofFile(from).resolve(".");
        if (folder.equals(Addresses.ofFile(to).resolve("."))) {
            return;
        }
        document.site().walk(site -> {
            if (site.is(Kind.EXAMPLE)) {
                Addresses.rebaseExternalValue(site.node(), from, to);
            }
            for (Reference reference : at(site)) {
                String text = reference.text();
                if (!text.startsWith("#")
                        && identifiers.base(site).resolve(".").equals(folder)
                        && namesFile(reference)) {
                    reference.redirect(Addresses.rebase(text, from, to));
                }
            }
            return true;
        });
    }

    private boolean namesFile(Reference reference) {
        boolean onDisk = address(reference.site(), reference.text())
                .flatMap(Addresses::file)
                .filter(Files::isRegularFile)
                .isPresent();
        return switch (reference.role()) {
            case EXAMPLE -> onDisk;
            case MAPPING ->
                namedSchema(reference).isEmpty() && (onDisk || reference.text().contains("/"));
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
