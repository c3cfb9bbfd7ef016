package org.openapiinterfaces.passes.internal.builtin.pruneunused;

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
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Inheritance;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/** Finds the components that a part of the document uses. Other files are read for what they use of it. */
final class ComponentUses {
    private final Document document;
    private final PassContext context;
    private final References references;
    private final Inheritance inheritance;
    private final Map<String, Site> byOperationId = new HashMap<>();
    private final Map<Path, Boolean> isReadable = new HashMap<>();
    private final List<Reference> unread = new ArrayList<>();
    private final Set<String> tags = new HashSet<>();
    private boolean mayUseAnyTag;

    ComponentUses(Document document, List<Site> components, PassContext context) {
        this.document = document;
        this.context = context;
        SchemaIndex index = new SchemaIndex(document);
        this.references = index.references();
        this.inheritance = index.discriminators().inheritance();
        for (Site component : components) {
            component.each(
                    Kind.OPERATION,
                    operation -> byOperationId.put(
                            operation.node().path("operationId").asText(), component));
        }
    }

    /** The references to files that could not be read, and that may use anything. */
    List<Reference> unread() {
        return unread;
    }

    /** The tags of the operations that were reached. */
    Set<String> tags() {
        return tags;
    }

    boolean mayUseAnyTag() {
        return mayUseAnyTag;
    }

    List<Site> of(Site top) {
        List<Site> used = new ArrayList<>();
        top.walk(site -> {
            References.at(site).forEach(reference -> follow(reference, used));
            if (site.is(Kind.OPERATION)) {
                tags.addAll(Nodes.textsIn(site.node().path("tags")));
            } else if (site.is(Kind.SECURITY_REQUIREMENT)) {
                Nodes.keys(site.node())
                        .forEach(name ->
                                used.add(document.components("securitySchemes").child(name)));
            } else if (site.is(Kind.SCHEMA) && site.node().has("discriminator")) {
                used.addAll(inheritance.descendants(site));
            } else if (site.is(Kind.LINK) && site.node().has("operationId")) {
                Optional.ofNullable(
                                byOperationId.get(site.node().get("operationId").asText()))
                        .ifPresent(used::add);
            }
            return true;
        });
        return used;
    }

    private void follow(Reference reference, List<Site> used) {
        if (!references.isInternal(reference) && !load(reference) && mayHoldOperations(reference)) {
            // Operations on the web cannot point into this file, but they can name its security schemes and tags.
            mayUseAnyTag = true;
            used.addAll(document.components("securitySchemes").children());
        }
        references
                .resolve(reference)
                .or(() -> RootPointers.fromRootInstead(reference, references))
                .ifPresent(target -> {
                    if (isInDocument(target)) {
                        // A pointer into a component keeps all of it.
                        Components.enclosing(target).ifPresent(used::add);
                    } else {
                        used.add(
                                reference.role() == Reference.Role.OBJECT || reference.role() == Reference.Role.INFORMAL
                                        ? target.asAt(reference.site())
                                        : target.as(reference.expected()));
                    }
                });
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

    private static boolean mayHoldOperations(Reference reference) {
        return Set.of(Kind.PATHS, Kind.PATH_ITEM, Kind.OPERATION, Kind.CALLBACK).contains(reference.expected());
    }

    private boolean isInDocument(Site site) {
        return site.parent().map(this::isInDocument).orElse(site.value() == document.root());
    }
}
