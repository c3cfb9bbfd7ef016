package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.forms.Deriver;
import org.openapiinterfaces.passes.internal.forms.Form;
import org.openapiinterfaces.passes.internal.forms.Use;
import org.openapiinterfaces.passes.internal.operations.Inlining;
import org.openapiinterfaces.passes.internal.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/** Finds the schemas of bodies, parameters and headers, and which way each travels. */
final class Uses {
    /**
     * In webhooks and callbacks the server makes the call, so the directions are swapped.
     *
     * @param patchesJson whether this is in a PATCH whose plain JSON body is to be a merge patch
     */
    private record Way(boolean clientCalls, Form form, boolean patchesJson) {
        Way into(Site site, boolean jsonToo) {
            if (site.isCollection()) {
                return site.kind() == Kind.CALLBACK || site.name().endsWith("webhooks")
                        ? new Way(!clientCalls, form, false)
                        : this;
            }
            Form request = clientCalls ? Form.INPUT : Form.OUTPUT;
            return switch (site.kind()) {
                case OPERATION ->
                    new Way(clientCalls, form, jsonToo && site.name().equals("patch"));
                case REQUEST_BODY -> new Way(clientCalls, request, patchesJson);
                case PARAMETER -> new Way(clientCalls, request, false);
                case RESPONSE -> new Way(clientCalls, clientCalls ? Form.OUTPUT : Form.INPUT, false);
                // A component's name is no media type, so the way that led to it holds.
                case MEDIA_TYPE -> Hoisting.isComponent(site) ? this : intoContent(site.name());
                case ENCODING -> new Way(clientCalls, request, false);
                case PATH_ITEM, CALLBACK -> new Way(clientCalls, Form.OUTPUT, false);
                default -> this;
            };
        }

        private Way intoContent(String mediaType) {
            boolean isJsonPatch = patchesJson && MediaTypes.isPlainJson(mediaType);
            return new Way(
                    clientCalls, isJsonPatch || MediaTypes.isMergePatch(mediaType) ? Form.PATCH : form, isJsonPatch);
        }
    }

    private final Document document;
    private final boolean jsonToo;
    private final References references;
    private final Set<JsonNode> reachingFlags;
    private final List<Use> uses = new ArrayList<>();
    private final IdentityHashMap<JsonNode, Way> claimed = new IdentityHashMap<>();
    private final Set<JsonNode> open = Nodes.identitySet();

    Uses(Document document, Set<JsonNode> reachingFlags, boolean jsonToo) {
        this.jsonToo = jsonToo;
        this.document = document;
        this.references = new References(document);
        this.reachingFlags = reachingFlags;
    }

    static boolean mayBeInPatchBody(Site schema, boolean jsonToo) {
        String mediaType = schema.enclosing(Kind.MEDIA_TYPE).map(Site::name).orElse("");
        return MediaTypes.isMergePatch(mediaType)
                || (jsonToo
                        && MediaTypes.isPlainJson(mediaType)
                        && schema.enclosing(Kind.REQUEST_BODY)
                                .filter(body -> Hoisting.isComponent(body)
                                        || body.parent().orElseThrow().name().equals("patch"))
                                .isPresent());
    }

    List<Use> find() {
        Way usual = new Way(true, Form.OUTPUT, false);
        for (String part : List.of("paths", "webhooks", "x-webhooks")) {
            visit(document.site().child(part), usual);
        }
        for (Site section : document.site().child("components").children()) {
            if (section.kind() != Kind.SCHEMA) {
                section.children().forEach(component -> claim(component, usual.into(section, jsonToo)));
            }
        }

        int others = uses.size();
        for (Site linking : Emitted.schemasWith(document, "x-interface")) {
            visit(linking.child("x-interface"), usual);
        }
        // These stand inside schemas, so they go first, and the forms of those schemas are copied with the result.
        Collections.rotate(uses, -others);
        return uses;
    }

    private void visit(Site site, Way outer) {
        Way way = outer.into(site, jsonToo);
        if (site.is(Kind.SCHEMA)) {
            uses.add(new Use(site, site.node().has(Deriver.IS_PATCH) ? Form.INPUT : way.form(), way.patchesJson()));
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
        if (first != null
                && !first.equals(way)
                && (first.patchesJson() != way.patchesJson() || first.form() == Form.PATCH || isAffected(target, way))
                && open.add(target.value())) {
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
        if (claimed.putIfAbsent(component.value(), way.into(component, jsonToo)) == null) {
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
