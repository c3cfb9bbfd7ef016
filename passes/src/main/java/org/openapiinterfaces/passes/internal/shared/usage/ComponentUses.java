package org.openapiinterfaces.passes.internal.shared.usage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/** Finds the components that a part of the document uses, as {@link Usage} defines that. Other files are read for what they use of it. */
public final class ComponentUses {

    private final Document document;
    private final Usage usage;
    private final List<Site> roots = new ArrayList<>();
    private final List<Site> components = new ArrayList<>();
    private final PassContext context;
    private final References references;

    private final Map<Path, Boolean> isReadable = new HashMap<>();
    private final List<Reference> unread = new ArrayList<>();
    private final Set<String> tags = new HashSet<>();
    private boolean mayUseAnyTag;

    public ComponentUses(Document document, PassContext context) {
        this.document = document;
        this.context = context;
        SchemaIndex index = new SchemaIndex(document);
        this.references = index.references();
        this.usage = new Usage(index, this::resolve);
        for (Site part : document.site().children()) {
            if (part.is(Kind.COMPONENTS)) {
                part.children().forEach(this::addSection);
            } else {
                roots.add(part);
            }
        }
    }

    private void addSection(Site section) {
        if (section.name().equals(Usage.MOVED_SCHEMES)) {
            section.children()
                    .forEach(scheme -> (scheme.value().path("type").asText().equals("mutualTLS") ? components : roots)
                            .add(scheme));
        } else if (!section.isCollection() || section.kind() == Kind.OTHER) {
            roots.add(section);
        } else if (section.kind() != Kind.INTERFACE) {
            components.addAll(section.children());
        }
    }

    /** The entries of {@code components}, except the interfaces. */
    public List<Site> components() {
        return components;
    }

    /** What counts as used in any case: all outside {@code components}, and what other inputs refer to. */
    public List<Site> roots() {
        List<Site> all = new ArrayList<>(roots);
        // Bundling gives the other inputs copies of their own.
        for (String reference : context.hasRun("bundle") ? List.<String>of() : context.incomingReferences()) {
            references
                    .resolve(document.site(), reference)
                    .flatMap(Components::enclosing)
                    .ifPresent(all::add);
        }
        return all;
    }

    /** Removes some components, and the sections that this leaves empty. */
    public static void remove(List<Site> components) {
        for (Site component : components) {
            component.remove();
            component.parent().filter(section -> section.value().isEmpty()).ifPresent(Site::remove);
        }
    }

    /** Where a reference points. If that is in another file, the file is read. */
    public Optional<Site> resolve(Reference reference) {
        if (!references.isInternal(reference)) {
            load(reference);
        }
        return references.resolve(reference).or(() -> RootPointers.fromRootInstead(reference, references));
    }

    /** The references to files that could not be read, and that may use anything. */
    public List<Reference> unread() {
        return unread;
    }

    /** The tags of the operations that were reached. */
    public Set<String> tags() {
        return tags;
    }

    public boolean mayUseAnyTag() {
        return mayUseAnyTag;
    }

    /** The components, and the parts of other files, that a site or anything in it uses directly. */
    public List<Site> of(Site top) {
        List<Site> used = new ArrayList<>();
        top.walk(site -> {
            for (Site target : usage.usedBy(site)) {
                // A pointer into a component keeps all of it.
                (isInDocument(target) && !isMovedScheme(target) ? Components.enclosing(target) : Optional.of(target))
                        .ifPresent(used::add);
            }
            Endpoints.keptOperations(site).forEach(operation -> used.addAll(of(operation)));
            if (site.is(Kind.OPERATION)) {
                tags.addAll(Nodes.textsIn(site.node().path("tags")));
            } else if (site.value().has("$ref") && References.at(site).stream().anyMatch(this::hasUnreadOperations)) {
                // Operations on the web cannot point into this file, but they can name its security schemes and tags.
                mayUseAnyTag = true;
                used.addAll(document.components("securitySchemes").children());
            }
            return true;
        });
        return used;
    }

    private boolean load(Reference reference) {
        Path file = references
                .address(reference.site(), reference.text())
                .flatMap(Addresses::file)
                .orElse(null);
        if (file == null) {
            return false;
        }
        boolean loaded = isReadable.computeIfAbsent(file, unused -> {
            Optional<JsonNode> tree = context.peekTree(file);
            tree.ifPresent(root -> references.addFile(file, root));
            return tree.isPresent();
        });
        boolean isName = reference.role() == Reference.Role.MAPPING
                && Format.ofExtension(file).isEmpty();
        if (!loaded && reference.expected().isStructure() && !isName) {
            unread.add(reference);
        }
        return loaded;
    }

    private boolean hasUnreadOperations(Reference reference) {
        return Endpoints.mayHoldOperations(reference.expected())
                && !references.isInternal(reference)
                && !load(reference);
    }

    /** Whether a site is in the document, and not in another file. */
    public boolean isInDocument(Site site) {
        return site.top().value() == document.root();
    }

    private static boolean isMovedScheme(Site site) {
        return site.parent()
                .filter(section -> section.name().equals(Usage.MOVED_SCHEMES))
                .isPresent();
    }
}
