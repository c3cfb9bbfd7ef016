package org.openapiinterfaces.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The addresses under which trees and the schemas in them can be found. */
final class Identifiers {
    private final IdentityHashMap<JsonNode, URI> files = new IdentityHashMap<>();
    private final Map<URI, Site> resources = new HashMap<>();
    private final Map<URI, Map<String, Site>> anchors = new HashMap<>();
    private final Deque<Site> unindexed = new ArrayDeque<>();
    private final URI entry;

    Identifiers(Document document) {
        entry = Addresses.ofFile(document.file());
        add(entry, document.root());
    }

    void add(URI file, JsonNode tree) {
        boolean isDocument = tree.has("openapi") || tree.has("components") || tree.has("paths");
        Site root = Site.root(isDocument || file.equals(entry) ? Kind.DOCUMENT : Kind.SCHEMA, tree);
        resources.put(file, root);
        if (files.putIfAbsent(tree, file) == null) {
            unindexed.add(root);
        }
    }

    static boolean hasId(Site site) {
        return site.kind() != Kind.DATA
                && site.value().get("$id") instanceof TextNode id
                && !id.textValue().startsWith("#");
    }

    URI fileOf(Site site) {
        return files.getOrDefault(site.top().value(), entry);
    }

    URI base(Site site) {
        Optional<Site> parent = site.parent();
        URI outer = parent.isPresent() ? base(parent.get()) : fileOf(site);
        JsonNode own = site.value().path(hasId(site) ? "$id" : "$self");
        boolean sets = hasId(site) || (parent.isEmpty() && own.isTextual());
        return sets ? Addresses.resolve(outer, own.textValue()).orElse(outer) : outer;
    }

    Optional<Site> resource(URI address) {
        index();
        return Optional.ofNullable(resources.get(address));
    }

    Optional<Site> anchor(URI address, String name) {
        return resource(address)
                .map(resource -> anchors.getOrDefault(base(resource), Map.of()).get(name));
    }

    private void index() {
        while (!unindexed.isEmpty()) {
            Site root = unindexed.remove();
            resources.putIfAbsent(base(root), root);
            // A fragment may keep its schemas under keys of the author's own.
            index(root, root.kind() == Kind.SCHEMA);
        }
    }

    private void index(Site top, boolean schemasAnywhere) {
        top.walk(site -> {
            if (site.is(Kind.SCHEMA)) {
                register(site);
            } else if (schemasAnywhere && site.is(Kind.OTHER) && !site.name().startsWith("x-")) {
                index(site.as(Kind.SCHEMA), true);
            }
            return site.kind() != Kind.OTHER;
        });
    }

    private void register(Site schema) {
        if (hasId(schema)) {
            resources.putIfAbsent(base(schema), schema);
        }
        // Older drafts write an anchor as `$id: "#name"`.
        for (String key :
                hasId(schema) ? List.of("$anchor", "$dynamicAnchor") : List.of("$anchor", "$dynamicAnchor", "$id")) {
            if (schema.value().get(key) instanceof TextNode name) {
                anchors.computeIfAbsent(base(schema), unused -> new HashMap<>())
                        .putIfAbsent(name.textValue().replace("#", ""), schema);
            }
        }
    }
}
