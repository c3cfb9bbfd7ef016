package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.usage.ComponentUses;
import org.openapiinterfaces.passes.internal.shared.usage.UnusedPathsAndTags;

/**
 * Removes the components and tags that only hidden parts used. What nothing used before stays, and so does all that it
 * uses. Make one before the hidden parts are removed.
 *
 * <p>The variants of an interface count together. If only a hidden operation returned {@code Route}, then the unused
 * {@code RoutePut} is removed with it.
 */
final class Orphans {
    /** Components are known by their pointers, because removing a property replaces their nodes. */
    private final Set<String> usedByHidden = new HashSet<>();

    private final Set<String> candidates = new HashSet<>();
    private final Set<String> hiddenTags = new HashSet<>();
    private final Set<String> tagsOfHidden = new HashSet<>();

    Orphans(HiddenParts hidden, SchemaIndex index, ComponentUses uses) {
        Document document = index.document();
        List<Site> starts = new ArrayList<>();
        for (Site part : hidden.all()) {
            List<Site> used = uses.of(part);
            // A hidden child does not use its parent's other children.
            List<Site> parents = Components.isComponent(part) ? index.parts(part) : List.of();
            used.removeIf(each -> each.value().has("discriminator")
                    && parents.stream().anyMatch(parent -> parent.value() == each.value()));
            starts.addAll(used);
            if (part.is(Kind.TAG)) {
                hiddenTags.add(part.value().path("name").asText());
            }
        }
        Function<Site, List<Site>> siblings = siblingsIn(document);
        SchemaGraph.depthFirst(starts, uses::of).forEach(each -> usedByHidden.add(each.pointer()));
        SchemaGraph.depthFirst(starts, each -> concat(uses.of(each), siblings.apply(each)))
                .forEach(each -> candidates.add(each.pointer()));
        Map<String, String> parents = UnusedPathsAndTags.parentsOfTags(document);
        Stream.concat(uses.tags().stream(), hiddenTags.stream())
                .forEach(tag -> UnusedPathsAndTags.addWithParents(tag, parents, tagsOfHidden));

        // A base is no longer used if the schema that extends it gets a copy without the hidden property.
        SchemaGraph.depthFirst(uses.roots(), uses::of).forEach(each -> candidates.add(each.pointer()));

        // A component that is reached only from its own hidden property was unused before.
        List<Site> roots = uses.roots();
        uses.components().stream()
                .filter(each -> hidden.isGone(each) || !candidates.contains(each.pointer()))
                .forEach(roots::add);
        Set<JsonNode> usedBefore = SchemaGraph.reachedFrom(roots, each -> concat(uses.of(each), siblings.apply(each)));
        hidden.all().stream()
                .flatMap(part -> Components.enclosing(part).stream())
                .filter(owner -> !usedBefore.contains(owner.value()))
                .forEach(owner -> {
                    candidates.remove(owner.pointer());
                    usedByHidden.remove(owner.pointer());
                });
    }

    /** Returns the components that it removed. */
    List<Site> remove(ComponentUses uses, Document document) {
        List<Site> roots = uses.roots();
        uses.components().stream()
                .filter(each -> !candidates.contains(each.pointer()))
                .forEach(roots::add);
        Function<Site, List<Site>> siblings = siblingsIn(document);
        Set<JsonNode> used = SchemaGraph.reachedFrom(
                roots,
                each -> concat(
                        uses.of(each),
                        siblings.apply(each).stream()
                                .filter(sibling -> !usedByHidden.contains(sibling.pointer()))
                                .toList()));
        // A file that cannot be read may use any component.
        List<Site> unused = uses.components().stream()
                .filter(each -> uses.unread().isEmpty() && !used.contains(each.value()))
                .toList();
        ComponentUses.remove(unused);
        UnusedPathsAndTags.removeTags(
                tag -> hiddenTags.contains(tag)
                        || (tagsOfHidden.contains(tag) && !uses.tags().contains(tag) && !uses.mayUseAnyTag()),
                document);
        return unused;
    }

    /** Gives the variants of the interface that a schema was generated from. */
    private static Function<Site, List<Site>> siblingsIn(Document document) {
        IdentityHashMap<JsonNode, List<Site>> byVariant = new IdentityHashMap<>();
        Variants.byInterface(document)
                .values()
                .forEach(family -> family.forEach(variant -> byVariant.put(variant.value(), family)));
        return schema -> byVariant.getOrDefault(schema.value(), List.of());
    }

    private static List<Site> concat(List<Site> first, List<Site> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
