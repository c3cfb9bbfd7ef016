package org.openapiinterfaces.passes.internal.builtin.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.Purpose;
import org.openapiinterfaces.passes.internal.shared.derivation.SchemaUse;
import org.openapiinterfaces.passes.internal.shared.derivation.SourceSchemas;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.patch.JsonBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RepeatCounter;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/**
 * Collects the schemas of all bodies, parameters and headers, each with the {@link Purpose} that its place gives it.
 *
 * <p>One shared request body or response cannot serve two purposes. So if a PUT and a PATCH refer to the same one, the first
 * keeps the reference and the second gets a copy. The same goes for two PATCH operations with different resources. That is the only change made here.
 */
final class OperationSchemas {
    /**
     * What is known about a place from the objects around it.
     *
     * @param clientCalls false in webhooks and callbacks, where the server makes the call and the directions are swapped
     * @param patchesJson whether this is in a PATCH whose plain JSON body is to be a merge patch
     * @param patchNeeds in the body of a PATCH, what the derived patch depends on; otherwise empty
     */
    private record Context(boolean clientCalls, Purpose purpose, boolean patchesJson, List<?> patchNeeds) {
        static final Context TOP = new Context(true, Purpose.RESPONSE, false, List.of());
    }

    private record Copy(Identity original, Context context) {}

    private final Document document;
    private final SourceSchemas source;
    private final boolean jsonToo;
    private final Predicate<Site> patchesJson;
    private final List<SchemaUse> uses = new ArrayList<>();
    private final IdentityHashMap<JsonNode, Context> firstContext = new IdentityHashMap<>();
    private final Map<Copy, Site> copies = new HashMap<>();
    private final Set<Copy> beingCopied = new HashSet<>();
    private final IdentityHashMap<JsonNode, List<Object>> needsByOperation = new IdentityHashMap<>();
    private final BiConsumer<Site, Site> onCopy;
    private RepeatCounter repeats = new RepeatCounter();

    /**
     * @param jsonToo whether the {@code application/json} body of any operation can count as a merge patch
     * @param patchesJson says whether that of one operation does
     * @param onCopy gets each original and its copy
     */
    OperationSchemas(
            SourceSchemas source,
            List<PatchBody> bodies,
            boolean jsonToo,
            Predicate<Site> patchesJson,
            BiConsumer<Site, Site> onCopy) {
        this.patchesJson = patchesJson;
        this.document = source.index().document();
        this.source = source;
        this.jsonToo = jsonToo;
        this.onCopy = onCopy;
        for (PatchBody body : bodies) {
            if (body.json().statesEnvelope()) {
                needsByOperation
                        .computeIfAbsent(body.operation().value(), unused -> new ArrayList<>())
                        .add(body.json().statedKey(source.index()));
            }
            if (!body.isItsOwnResource(source.index())) {
                List<String> identifiers = new CombinedSchema(source.index(), List.of(body.schema()))
                        .possibleNames().stream()
                                .filter(name -> RequiredInPatch.isNamedLikeOneOf(body.pathParameters(), name))
                                .toList();
                if (!identifiers.isEmpty() || !body.resource().key().rules().isEmpty()) {
                    needsByOperation
                            .computeIfAbsent(body.operation().value(), unused -> new ArrayList<>())
                            .addAll(List.of(body.resource().key(), identifiers));
                }
            }
        }
    }

    /** The context of a site, given that of its parent. */
    private Context contextOf(Site site, Context outer) {
        boolean clientCalls = outer.clientCalls();
        if (site.isCollection()) {
            return site.kind() == Kind.CALLBACK || site.name().endsWith("webhooks")
                    ? new Context(!clientCalls, outer.purpose(), false, List.of())
                    : outer;
        }
        Purpose sent = clientCalls ? Purpose.REQUEST : Purpose.RESPONSE;
        return switch (site.kind()) {
            case OPERATION ->
                new Context(
                        clientCalls,
                        outer.purpose(),
                        patchesJson.test(site),
                        needsByOperation.getOrDefault(site.value(), List.of()));
            case REQUEST_BODY -> new Context(clientCalls, sent, outer.patchesJson(), outer.patchNeeds());
            case PARAMETER, ENCODING -> new Context(clientCalls, sent, false, List.of());
            case RESPONSE ->
                new Context(clientCalls, clientCalls ? Purpose.RESPONSE : Purpose.REQUEST, false, List.of());
            // A component's name is no media type, so the context of the reference holds.
            case MEDIA_TYPE -> Components.isComponent(site) ? outer : contextOfContent(site, outer);
            case PATH_ITEM, CALLBACK -> new Context(clientCalls, Purpose.RESPONSE, false, List.of());
            default -> outer;
        };
    }

    private Context contextOfContent(Site content, Context outer) {
        boolean isPlainJson = outer.patchesJson() && JsonBody.isPlainJson(content, source.index());
        return isPlainJson || MediaTypes.isMergePatch(content.name())
                ? new Context(outer.clientCalls(), Purpose.PATCH, isPlainJson, outer.patchNeeds())
                : new Context(outer.clientCalls(), outer.purpose(), false, List.of());
    }

    /** The context that a site has from the place where it is written. */
    private Context ownContext(Site site) {
        return contextOf(site, site.parent().map(this::ownContext).orElse(Context.TOP));
    }

    static boolean mayBeInPatchBody(Site schema, boolean jsonToo, SchemaIndex index) {
        Optional<Site> content = schema.enclosing(Kind.MEDIA_TYPE);
        return MediaTypes.isMergePatch(content.map(Site::name).orElse(""))
                || (jsonToo
                        && content.filter(each -> JsonBody.isPlainJson(each, index))
                                .isPresent()
                        && schema.enclosing(Kind.REQUEST_BODY)
                                .filter(body -> Components.isComponent(body)
                                        || body.parent().orElseThrow().name().equals("patch"))
                                .isPresent());
    }

    /** Visits every operation and copies what cannot be shared. Returns whether it copied anything. */
    boolean separate() {
        for (String part : List.of("paths", "webhooks", "x-webhooks")) {
            visit(document.site().child(part), Context.TOP);
        }
        for (Site section : document.site().child("components").children()) {
            if (section.kind() != Kind.SCHEMA) {
                section.children().forEach(component -> visitOnce(component, contextOf(section, Context.TOP)));
            }
        }
        int outsideSchemas = uses.size();
        Output.schemasWith(document, "x-interface").forEach(link -> visit(link.child("x-interface"), Context.TOP));
        // These are inside schemas, so they go first, and those schemas are then copied with the result.
        Collections.rotate(uses, -outsideSchemas);
        return !copies.isEmpty();
    }

    /** The schemas that {@link #separate} came to. */
    List<SchemaUse> uses() {
        return uses;
    }

    private void visit(Site site, Context outer) {
        Context context = contextOf(site, outer);
        if (site.is(Kind.SCHEMA)) {
            uses.add(new SchemaUse(
                    site,
                    site.node().has(Patches.IS_PATCH) ? Purpose.REQUEST : context.purpose(),
                    context.patchesJson()));
        } else if (site.kind().isStructure() && site.kind() != Kind.INTERFACE) {
            Site target = source.index().references().follow(site);
            boolean isReference = target != site && site.is(target.kind());
            if (isReference && !canShare(target, context)) {
                copyInto(site, target, context);
                return;
            }
            site.children().forEach(child -> visit(child, context));
            // Any other target is visited where it is written.
            if (isReference && (Components.isComponent(target) || Components.isInUnknownKey(target))) {
                visitOnce(target, context);
            }
        }
    }

    private void visitOnce(Site shared, Context context) {
        if (firstContext.putIfAbsent(shared.value(), contextOf(shared, context)) == null) {
            visit(shared, context);
        }
    }

    private boolean canShare(Site target, Context context) {
        boolean hasOwnPlace = !Components.isComponent(target) && !Components.isInUnknownKey(target);
        Context first = hasOwnPlace ? ownContext(target) : firstContext.getOrDefault(target.value(), context);
        // A part of a component gets its context from whoever uses that component, which is not known yet.
        boolean isKnown = !hasOwnPlace || Components.enclosing(target).isEmpty();
        return (isKnown && first.equals(context))
                || !target.value().isObject()
                || ((isKnown || !jsonToo)
                        && first.patchesJson() == context.patchesJson()
                        && first.patchNeeds().equals(context.patchNeeds())
                        && first.purpose() != Purpose.PATCH
                        && context.purpose() != Purpose.PATCH
                        && !leadsToFlag(target));
    }

    private boolean leadsToFlag(Site target) {
        Set<JsonNode> reached = SchemaGraph.reachedFrom(List.of(target), site -> {
            List<Site> next = site.kind() == Kind.SCHEMA ? new ArrayList<>() : site.children();
            source.index().references().target(site).ifPresent(next::add);
            return next;
        });
        return reached.stream().anyMatch(source::leadsToFlag);
    }

    /** Callbacks can lead back to themselves, or to one another many times. Such a place refers to an earlier copy. */
    private void copyInto(Site referrer, Site target, Context context) {
        Copy copy = new Copy(Identity.of(target), context);
        if (beingCopied.isEmpty()) {
            repeats = new RepeatCounter();
        }
        Site earlier = copies.putIfAbsent(copy, referrer);
        if (earlier != null
                && (beingCopied.contains(copy) || !repeats.tryCopy(target.value(), RepeatCounter.MOST_INLINE))) {
            referrer.node()
                    .set("$ref", Nodes.text(earlier.pointer(), referrer.node().get("$ref")));
            return;
        }
        Inlining.fill(referrer.node(), target.node().deepCopy());
        onCopy.accept(target, referrer);
        beingCopied.add(copy);
        referrer.children().forEach(child -> visit(child, context));
        beingCopied.remove(copy);
    }
}
