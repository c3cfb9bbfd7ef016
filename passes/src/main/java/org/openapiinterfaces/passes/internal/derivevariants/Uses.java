package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.forms.Deriver;
import org.openapiinterfaces.passes.internal.forms.Form;
import org.openapiinterfaces.passes.internal.forms.Use;
import org.openapiinterfaces.passes.internal.operations.Inlining;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/** Finds the schemas of bodies, parameters and headers, and which way each travels. */
final class Uses {
    private static final String MERGE_PATCH = "application/merge-patch+json";

    /** In webhooks and callbacks the server makes the call, so the directions are swapped. */
    private record Way(boolean clientCalls, Form form) {
        Way into(Site site) {
            if (site.isCollection()) {
                return site.kind() == Kind.CALLBACK || site.name().endsWith("webhooks")
                        ? new Way(!clientCalls, form)
                        : this;
            }
            return switch (site.kind()) {
                case REQUEST_BODY, PARAMETER -> new Way(clientCalls, clientCalls ? Form.INPUT : Form.OUTPUT);
                case RESPONSE -> new Way(clientCalls, clientCalls ? Form.OUTPUT : Form.INPUT);
                case MEDIA_TYPE -> isPatchType(site) ? new Way(clientCalls, Form.PATCH) : this;
                case PATH_ITEM, CALLBACK -> new Way(clientCalls, Form.OUTPUT);
                default -> this;
            };
        }
    }

    private final Document document;
    private final References references;
    private final Set<JsonNode> reachingFlags;
    private final List<Use> uses = new ArrayList<>();
    private final IdentityHashMap<JsonNode, Way> claimed = new IdentityHashMap<>();
    private final Set<JsonNode> open = Nodes.identitySet();

    Uses(Document document, Set<JsonNode> reachingFlags) {
        this.document = document;
        this.references = new References(document);
        this.reachingFlags = reachingFlags;
    }

    static boolean isInPatchBody(Site schema) {
        return schema.enclosing(Kind.MEDIA_TYPE).filter(Uses::isPatchType).isPresent();
    }

    private static boolean isPatchType(Site mediaType) {
        return mediaType.name().toLowerCase(Locale.ROOT).startsWith(MERGE_PATCH);
    }

    List<Use> find() {
        Way usual = new Way(true, Form.OUTPUT);
        for (String part : List.of("paths", "webhooks", "x-webhooks")) {
            visit(document.site().child(part), usual);
        }
        for (Site section : document.site().child("components").children()) {
            if (section.kind() != Kind.SCHEMA) {
                section.children().forEach(component -> claim(component, usual.into(section)));
            }
        }

        int others = uses.size();
        for (Site linking : Emitted.schemas(document, schema -> schema.has("x-interface"))) {
            visit(linking.child("x-interface"), usual);
        }
        // These stand inside schemas, so they go first, and the forms of those schemas are copied with the result.
        Collections.rotate(uses, -others);
        return uses;
    }

    private void visit(Site site, Way outer) {
        Way way = outer.into(site);
        if (site.is(Kind.SCHEMA)) {
            uses.add(new Use(site, site.node().has(Deriver.IS_PATCH) ? Form.INPUT : way.form()));
        } else if (site.kind().isStructure() && site.kind() != Kind.INTERFACE) {
            Site target = references.follow(site);
            if (target != site && site.is(target.kind())) {
                enter(site, target, way);
            } else {
                site.children().forEach(child -> visit(child, way));
            }
        }
    }

    private void enter(Site referrer, Site target, Way way) {
        Way first = claimed.get(target.value());
        if (first != null && !first.equals(way) && isAffected(target, way) && open.add(target.value())) {
            // One component cannot have two forms, so this use gets a copy.
            Inlining.fill(referrer.node(), target.node().deepCopy());
            referrer.children().forEach(child -> visit(child, way));
            open.remove(target.value());
        } else {
            referrer.children().forEach(child -> visit(child, way));
            claim(target, way);
        }
    }

    private void claim(Site component, Way way) {
        if (claimed.putIfAbsent(component.value(), way.into(component)) == null) {
            visit(component, way);
        }
    }

    private boolean isAffected(Site target, Way way) {
        Set<JsonNode> below = SchemaGraph.reachedFrom(List.of(target), site -> {
            List<Site> next = new ArrayList<>(site.kind() == Kind.SCHEMA ? List.of() : site.children());
            references.target(site).ifPresent(next::add);
            return next;
        });
        return target.value().isObject()
                && (way.form() == Form.PATCH || below.stream().anyMatch(reachingFlags::contains));
    }
}
