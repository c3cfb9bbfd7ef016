package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.Inheritance;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** What each discriminator's values mean, with the implicit ones spelt out, before any schema is renamed. */
final class Discriminators {
    private final SchemaTargets targets;
    private final Inheritance inheritance;
    private final IdentityHashMap<JsonNode, Map<String, Site>> byOwner = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, String> tags = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, String> declaredTags = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Set<String>> mappedValues = new IdentityHashMap<>();

    Discriminators(Document document, SchemaTargets targets, List<Site> schemas) {
        this.targets = targets;
        this.inheritance = new Inheritance(document, targets);
        for (Site schema : schemas) {
            ownTag(schema.value()).ifPresent(tag -> {
                Map<String, Site> alternatives = find(schema);
                byOwner.put(schema.value(), alternatives);
                alternatives.forEach((value, alternative) -> mappedValues
                        .computeIfAbsent(alternative.value(), unused -> new LinkedHashSet<>())
                        .add(value));
                Stream.concat(Stream.of(schema), alternatives.values().stream()).forEach(tagged -> spread(tag, tagged));
            });
        }
    }

    static Optional<String> ownTag(JsonNode schema) {
        return Optional.ofNullable(
                schema.path("discriminator").path("propertyName").textValue());
    }

    private static List<Site> branches(Site schema) {
        return Schemas.CHOICES.stream()
                .flatMap(keyword -> schema.child(keyword).children().stream())
                .toList();
    }

    /** The tag holds for the inline branches of a schema too. A base, which others may share, only keeps the property. */
    private void spread(String tag, Site schema) {
        if (tags.putIfAbsent(schema.value(), tag) != null) {
            return;
        }
        targets.parts(schema).forEach(part -> declaredTags.putIfAbsent(part.value(), tag));
        branches(schema).forEach(branch -> spread(tag, targets.of(branch).orElse(branch)));
        schema.child("allOf").children().stream()
                .filter(part -> Schemas.closingKeyword(part.value()).isPresent())
                .forEach(part -> spread(tag, part));
    }

    private Map<String, Site> find(Site owner) {
        Map<String, Site> alternatives = new LinkedHashMap<>();
        Set<JsonNode> mapped = Nodes.identitySet();
        for (Reference reference : References.at(owner.child("discriminator"))) {
            if (reference.holder() != reference.site().value()) {
                targets.references().resolve(reference).ifPresent(target -> {
                    alternatives.put(reference.key(), target);
                    mapped.add(target.value());
                });
            }
        }
        List<Site> listed = branches(owner).stream()
                .flatMap(branch -> targets.of(branch).stream())
                .toList();
        for (Site implicit : listed.isEmpty() ? inheritance.descendants(owner) : listed) {
            if (Hoisting.isComponent(implicit)
                    && !mapped.contains(implicit.value())
                    && !owner.value().path("discriminator").path("mapping").has(implicit.name())) {
                alternatives.put(implicit.name(), implicit);
            }
        }
        alternatives.values().removeIf(Flags::isGenerated);
        return alternatives;
    }

    /** The schema for each value of a schema's discriminator; none if it has no discriminator. */
    Map<String, Site> alternatives(Site schema) {
        return byOwner.getOrDefault(schema.value(), Map.of());
    }

    /** The property that tells this schema's alternatives apart, or tells it from its siblings. */
    Optional<String> tag(Site schema) {
        return ownTag(schema.value()).or(() -> Optional.ofNullable(tags.get(schema.value())));
    }

    /** Like {@link #tag}, but also for any part of such a schema. No form loses this property. */
    Optional<String> keptProperty(Site schema) {
        return tag(schema).or(() -> Optional.ofNullable(declaredTags.get(schema.value())));
    }

    /** The values that select an alternative, where its own schema allows those and more; otherwise none. */
    Set<String> valuesToPin(Site alternative, String tag) {
        // Other schemas that extend it, or that it lists, have values of their own.
        boolean isLeaf = !inheritance.hasChildren(alternative.value())
                && !alternative.value().has("discriminator")
                && branches(alternative).isEmpty();
        Set<String> mapped = mappedValues.getOrDefault(alternative.value(), Set.of());
        boolean narrows = statedValues(alternative, tag)
                .map(stated -> stated.containsAll(mapped) && !stated.equals(mapped) && isShared(alternative, tag))
                .orElse(true);
        return isLeaf && narrows ? mapped : Set.of();
    }

    /** Whether the list of values comes from a base, and so names the siblings too. */
    private boolean isShared(Site alternative, String tag) {
        return targets.parts(alternative).stream()
                .filter(part -> part != alternative && Hoisting.isComponent(part))
                .anyMatch(base -> statedValues(base, tag).equals(statedValues(alternative, tag)));
    }

    private Optional<Set<String>> statedValues(Site schema, String tag) {
        return targets.parts(schema).stream()
                .flatMap(part -> targets.parts(part.child("properties").child(tag)).stream())
                .map(property -> Schemas.values(property.value()).stream()
                        .map(JsonNode::asText)
                        .collect(Collectors.toSet()))
                .filter(values -> !values.isEmpty())
                .reduce((a, b) -> a.stream().filter(b::contains).collect(Collectors.toSet()));
    }

    /** Whether the patches of a union's branches accept values of the discriminator that no other does. */
    boolean tellsPatchesApart(Site union, String tag) {
        Set<String> taken = new HashSet<>();
        Set<JsonNode> seen = Nodes.identitySet();
        Deque<Site> pending = new ArrayDeque<>(branches(union));
        while (!pending.isEmpty()) {
            Site branch = pending.remove();
            Site alternative = targets.of(branch).orElse(branch);
            Set<String> pinned = valuesToPin(alternative, tag);
            Set<String> values =
                    pinned.isEmpty() ? statedValues(alternative, tag).orElse(Set.of()) : pinned;
            if (!seen.add(alternative.value())
                    || !Collections.disjoint(taken, values)
                    || !(taken.addAll(values) || pending.addAll(branches(alternative)))) {
                return false;
            }
        }
        return true;
    }
}
