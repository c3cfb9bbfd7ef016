package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.Hoisting;
import org.openapiinterfaces.passes.internal.language.Inheritance;
import org.openapiinterfaces.passes.internal.language.SchemaTargets;
import org.openapiinterfaces.passes.internal.language.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** What each discriminator's values mean, with the implicit ones spelt out, before any schema is renamed. */
final class Discriminators {
    private final SchemaTargets targets;
    private final Inheritance inheritance;
    private final IdentityHashMap<JsonNode, Map<String, Site>> byOwner = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, String> tags = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Set<String>> values = new IdentityHashMap<>();

    Discriminators(Document document, SchemaTargets targets, List<Site> schemas) {
        this.targets = targets;
        this.inheritance = new Inheritance(document, targets);
        for (Site schema : schemas) {
            ownTag(schema.value()).ifPresent(tag -> {
                Map<String, Site> alternatives = find(schema);
                byOwner.put(schema.value(), alternatives);
                alternatives.forEach((value, alternative) -> {
                    tags.putIfAbsent(alternative.value(), tag);
                    values.computeIfAbsent(alternative.value(), unused -> new LinkedHashSet<>())
                            .add(value);
                });
            });
        }
    }

    static Optional<String> ownTag(JsonNode schema) {
        return Optional.ofNullable(
                schema.path("discriminator").path("propertyName").textValue());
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
        List<Site> listed = Schemas.CHOICES.stream()
                .flatMap(keyword -> owner.child(keyword).children().stream())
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

    /** Whether an alternative's own schema limits its discriminator to certain values. */
    boolean statesValue(Site alternative, String tag) {
        return targets.parts(alternative).stream()
                .filter(part -> !part.value().has("discriminator") || part.value() == alternative.value())
                .flatMap(part -> targets.parts(part.child("properties").child(tag)).stream())
                .anyMatch(property -> Schemas.values(property.value()).size() == 1);
    }

    /** The only values that select an alternative; none if other schemas extend it, and so add theirs. */
    Set<String> onlyValues(Site alternative) {
        boolean isLeaf = !inheritance.hasChildren(alternative.value())
                && !alternative.value().has("discriminator");
        return isLeaf ? values.getOrDefault(alternative.value(), Set.of()) : Set.of();
    }
}
