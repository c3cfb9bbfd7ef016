package org.openapiinterfaces.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.internal.tree.LocatedObject;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Records which keys a plugin's pass writes, by comparing the document before and after it.
 *
 * <p>Later passes copy objects, so an object that was edited is known by its {@link Origin}, which a copy shares. It gets
 * one of its own for that purpose, with the same position.
 */
final class PluginEdits {
    private final IdentityHashMap<Origin, Set<String>> keysByOrigin = new IdentityHashMap<>();

    Set<String> keysOf(JsonNode object) {
        return keysByOrigin.getOrDefault(Origin.of(object), Set.of());
    }

    void record(Document document, Runnable pass) {
        IdentityHashMap<Object, Set<Map.Entry<String, JsonNode>>> before = new IdentityHashMap<>();
        for (Site site : objects(document)) {
            before.computeIfAbsent(identity(site.value()), unused -> new HashSet<>())
                    .addAll(ownEntries(site));
        }
        pass.run();
        List<Site> innerFirst = objects(document);
        Collections.reverse(innerFirst);
        for (Site site : innerFirst) {
            Set<Map.Entry<String, JsonNode>> old = before.getOrDefault(identity(site.value()), Set.of());
            Set<String> written = new HashSet<>();
            ownEntries(site).stream()
                    .filter(entry -> !old.contains(entry))
                    .forEach(entry -> written.add(entry.getKey()));
            if (!written.isEmpty()) {
                written.addAll(keysOf(site.value()));
                keysByOrigin.put(originOfItsOwn(site), Set.copyOf(written));
            }
        }
    }

    private static List<Site> objects(Document document) {
        List<Site> objects = new ArrayList<>();
        document.site().walk(site -> {
            if (site.kind().isStructure() && site.is(site.kind())) {
                objects.add(site);
            }
            return site.kind().isStructure();
        });
        return objects;
    }

    /** What the author wrote stays the author's if the pass moves or copies it. */
    private static Object identity(JsonNode object) {
        return Origin.of(object).source() == null ? object : Origin.of(object);
    }

    /** A copy of an object's entries. The objects inside it are left empty, since each is compared by itself. */
    private static List<Map.Entry<String, JsonNode>> ownEntries(Site site) {
        return Nodes.keys(site.value()).stream()
                .map(key -> Map.entry(key, outline(site.child(key))))
                .toList();
    }

    private static JsonNode outline(Site site) {
        JsonNode value = site.value();
        if (!site.kind().isStructure() || !value.isContainerNode()) {
            return value.deepCopy();
        }
        ObjectNode outline = Nodes.object(value);
        if (site.isCollection()) {
            site.children().forEach(entry -> outline.set(entry.name(), outline(entry)));
        }
        return outline;
    }

    /** The root cannot be replaced, and no pass copies it. */
    private static Origin originOfItsOwn(Site site) {
        Origin old = Origin.of(site.value());
        if (site.parent().isEmpty()) {
            return old;
        }
        Origin own = new Origin(old.source(), old.offset(), old.keyOffset());
        site.replace(new LocatedObject(own).setAll(site.node()));
        return own;
    }
}
