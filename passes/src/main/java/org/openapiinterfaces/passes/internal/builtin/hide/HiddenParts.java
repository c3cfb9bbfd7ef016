package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * The parts of a document that are hidden, and the rules by which one hidden part hides another.
 *
 * <p>Hiding spreads in three directions. It spreads down to everything inside a part, and back to whatever refers to it. It
 * spreads up to a part that would be left with no meaning, such as an array of hidden items, or a path with no operation.
 */
final class HiddenParts {
    private final Map<Identity, Site> hidden = new LinkedHashMap<>();
    private final Set<JsonNode> marked = Nodes.identitySet();

    /** For each object and list that is removed, the hidden part that it is, or is in. */
    private final IdentityHashMap<JsonNode, Site> gone = new IdentityHashMap<>();

    /** For a part that is hidden because of another, that other part. */
    private final IdentityHashMap<JsonNode, Site> causes = new IdentityHashMap<>();

    private final Set<JsonNode> emptied = Nodes.identitySet();
    private final IdentityHashMap<JsonNode, List<Site>> dependents = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Integer> visibleParts = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, List<String>> namesBySchema = new IdentityHashMap<>();
    private final List<Site> sites;
    private final SchemaIndex index;
    private final Deque<Site> pending = new ArrayDeque<>();

    /** {@code sites} are all the objects of the document. */
    HiddenParts(List<Site> sites, SchemaIndex index) {
        this.index = index;
        this.sites = sites;
    }

    /** Notes that a part cannot stay without another. Call it before {@link #hide}. */
    void dependsOn(Site dependent, JsonNode needed) {
        dependents.computeIfAbsent(needed, unused -> new ArrayList<>()).add(dependent);
    }

    /** Hides the marked parts, and all that follows from that. */
    void hideMarked(List<Site> parts) {
        parts.forEach(part -> marked.add(part.value()));
        parts.forEach(this::hide);
    }

    /** Hides a part, and all that follows from that. */
    void hide(Site part) {
        pending.add(part);
        while (!pending.isEmpty()) {
            Site next = pending.remove();
            if (hidden.putIfAbsent(Identity.of(next), next) == null) {
                next.walk(site -> noteGone(site, next));
                next.owner()
                        .filter(owner -> losesItsMeaning(owner, next))
                        .ifPresent(owner -> hideBecauseOf(next, owner));
            }
        }
    }

    private void hideBecauseOf(Site cause, Site part) {
        if (!marked.contains(part.value()) && !isGone(part)) {
            causes.putIfAbsent(part.value(), cause);
        }
        pending.add(part);
    }

    private boolean noteGone(Site site, Site part) {
        boolean isNew = site.value().isContainerNode() && gone.putIfAbsent(site.value(), part) == null;
        for (Site dependent : isNew ? dependents.getOrDefault(site.value(), List.of()) : List.<Site>of()) {
            hideBecauseOf(part, dependent);
            if (emptied.contains(site.value()) && !marked.contains(dependent.value())) {
                emptied.add(dependent.value());
            }
        }
        return isNew;
    }

    /** Why a site is gone: the hidden part that it is in, the part that hid that one, and so on. The last one is usually marked. */
    List<Site> causesOf(Site site) {
        List<Site> chain = new ArrayList<>();
        for (Site part = gone.get(site.value()); part != null; part = causes.get(part.value())) {
            chain.add(part);
        }
        return chain;
    }

    boolean isMarked(Site part) {
        return marked.contains(part.value());
    }

    private boolean losesItsMeaning(Site owner, Site part) {
        if (owner.is(Kind.SCHEMA)) {
            return part.kind() == Kind.SCHEMA && schemaLosesItsMeaning(owner, part);
        }
        return switch (part.kind()) {
            case SCHEMA -> owner.kind().isStructure() && !owner.is(Kind.COMPONENTS);
            case MEDIA_TYPE ->
                !owner.is(Kind.COMPONENTS)
                        && wasLast(part, () -> owner.owned(Kind.MEDIA_TYPE).size())
                        && (marked.contains(owner.value()) || emptied.add(owner.value()));
            case OPERATION ->
                wasLast(owner.value(), () -> owner.owned(Kind.OPERATION).size())
                        && !owner.value().has("$ref");
            case PATH_ITEM ->
                owner.is(Kind.CALLBACK)
                        && wasLast(part, () -> owner.owned(Kind.PATH_ITEM).size());
            // These are `flows`, each flow, and its `scopes`.
            case OTHER ->
                isInFlows(part)
                        && (!owner.name().equals("flows")
                                || wasLast(part, () -> (int) Nodes.keys(owner.value()).stream()
                                        .filter(key -> !key.startsWith("x-"))
                                        .count()));
            default -> false;
        };
    }

    private static boolean isInFlows(Site site) {
        return site.parent()
                .filter(parent -> parent.is(Kind.SECURITY_SCHEME)
                        ? site.name().equals("flows")
                        : !site.name().startsWith("x-") && isInFlows(parent))
                .isPresent();
    }

    private boolean schemaLosesItsMeaning(Site owner, Site part) {
        String keyword = part.keyword();
        boolean hasProperties = !owner.value().path("properties").isEmpty();
        if (Keywords.ALTERNATIVES.contains(keyword)) {
            return !Schemas.isOnlyNull(part.value())
                    && wasLast(part, () -> countOf(owner, keyword, branch -> !Schemas.isOnlyNull(branch)));
        }
        if (keyword.equals("allOf")) {
            // 3.0 annotates a reference with a second branch, so a marker there is meant for the whole schema.
            if (index.parts(part).stream()
                    .allMatch(each -> hasOnlyAnnotations(each)
                            && (!InterfaceReference.isReference(each.value())
                                    || index.target(each).isPresent()))) {
                return true;
            }
            // Other branches that only add a description or a limit do not keep the schema.
            boolean anyHasContent = countOf(owner, keyword, HiddenParts::hasContent) > 0;
            Predicate<JsonNode> counts = anyHasContent
                    ? HiddenParts::hasContent
                    : branch -> !hasOnlyAnnotations(Site.root(Kind.SCHEMA, branch));
            return counts.test(part.value())
                    && (anyHasContent
                            ? !hasProperties
                                    && !owner.value().has("$ref")
                                    && Schemas.branches(owner).isEmpty()
                            : hasOnlyAnnotations(owner) && !owner.value().has("$ref"))
                    && wasLast(part, () -> countOf(owner, keyword, counts));
        }
        return keyword.equals("items")
                || keyword.equals("prefixItems")
                || (!hasProperties
                        && !keyword.equals("properties")
                        && Keywords.FOR_PROPERTY_VALUES.contains(keyword)
                        && index.next(owner, Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH))
                                .isEmpty()
                        && wasLast(owner.value(), () -> (int) Edge.nested(owner, Edge.only(Edge.PROPERTY)).stream()
                                .filter(each -> each.value().isObject())
                                .count()));
    }

    private static int countOf(Site owner, String keyword, Predicate<JsonNode> counts) {
        return (int) owner.value().path(keyword).valueStream().filter(counts).count();
    }

    /** Whether a schema says nothing about its value, apart from what its reference and its {@code allOf} say. */
    private static boolean hasOnlyAnnotations(Site schema) {
        return Nodes.keys(schema.value()).stream()
                .allMatch(key -> Keywords.isAnnotation(key)
                        || !Keywords.isKnown(key)
                        || Set.of("$ref", "allOf", "nullable").contains(key));
    }

    private static boolean hasContent(JsonNode schema) {
        return InterfaceReference.isReference(schema)
                || !Site.root(Kind.SCHEMA, schema).owned(Kind.SCHEMA).isEmpty();
    }

    private boolean wasLast(Site part, IntSupplier total) {
        return wasLast(part.parent().orElseThrow().value(), total);
    }

    /** Counts one more hidden part of a holder, and returns whether none is left. */
    private boolean wasLast(JsonNode holder, IntSupplier total) {
        int left = visibleParts.computeIfAbsent(holder, unused -> total.getAsInt()) - 1;
        visibleParts.put(holder, left);
        return left == 0;
    }

    /** All the objects of the document, parents first. */
    List<Site> sites() {
        return sites;
    }

    /** The parts that are hidden themselves. One may be inside another. */
    Collection<Site> all() {
        return hidden.values();
    }

    /** Those that are not inside another. */
    List<Site> outermost() {
        return all().stream()
                .filter(part -> part.parent().filter(this::isGone).isEmpty())
                .toList();
    }

    /** Whether a part is hidden itself, and not only inside one that is. */
    boolean isHidden(Site site) {
        return hidden.containsKey(Identity.of(site));
    }

    /** Whether a part is hidden, or is inside one that is. */
    boolean isGone(Site site) {
        return gone.containsKey(site.value());
    }

    boolean isGone(JsonNode node) {
        return gone.containsKey(node);
    }

    /** Whether a Security Requirement Object is hidden, or names a hidden scheme by its name or its URI. */
    boolean needsHiddenScheme(JsonNode requirement) {
        Document document = index.document();
        return isGone(requirement)
                || Nodes.keys(requirement).stream()
                        .anyMatch(name ->
                                isGone(document.components("securitySchemes").child(name))
                                        || (name.startsWith("#")
                                                && index.references()
                                                        .resolve(document.site(), name)
                                                        .filter(this::isGone)
                                                        .isPresent()));
    }

    /** Whether a response or a body is hidden only because all its content is. */
    boolean isEmptied(Site site) {
        return emptied.contains(site.value());
    }

    /** The names of the properties that each visible schema loses. */
    IdentityHashMap<JsonNode, List<String>> namesBySchema() {
        return namesBySchema;
    }

    void addName(Site schema, String name) {
        namesBySchema
                .computeIfAbsent(schema.value(), unused -> new ArrayList<>())
                .add(name);
    }

    /** The schemas that are not hidden so far, parents first. */
    List<Site> visibleSchemas() {
        return sites.stream()
                .filter(site -> site.is(Kind.SCHEMA) && !isGone(site))
                .toList();
    }

    /** Tells the alternatives of a union that are hidden themselves, or whose branch is. */
    Predicate<Site> isHiddenAlternativeOf(Site union) {
        Set<JsonNode> ofHiddenBranches = Nodes.identitySet();
        Schemas.branches(union).stream()
                .filter(this::isGone)
                .forEach(branch -> index.target(branch).ifPresent(target -> ofHiddenBranches.add(target.value())));
        return alternative -> isGone(alternative) || ofHiddenBranches.contains(alternative.value());
    }
}
