package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.openapiinterfaces.openapi.Kind;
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

    /** For each schema and each discriminator, the values that select it. */
    private final IdentityHashMap<JsonNode, Map<String, Set<String>>> values = new IdentityHashMap<>();

    Discriminators(Document document, SchemaTargets targets, List<Site> schemas) {
        this.targets = targets;
        this.inheritance = new Inheritance(document, targets);
        for (Site schema : schemas) {
            Schemas.discriminatorOf(schema.value()).ifPresent(tag -> {
                Map<String, Site> alternatives = find(schema);
                byOwner.put(schema.value(), alternatives);
                alternatives.forEach(
                        (value, alternative) -> values.computeIfAbsent(alternative.value(), unused -> new HashMap<>())
                                .computeIfAbsent(tag, unused -> new LinkedHashSet<>())
                                .add(value));
            });
        }
    }

    private Map<String, Site> find(Site owner) {
        Map<String, Site> alternatives = new LinkedHashMap<>();
        Set<JsonNode> mapped = Nodes.identitySet();
        for (Reference reference : References.at(owner.child("discriminator"))) {
            if (reference.holder() != reference.site().value()) {
                targets.references().resolve(reference).ifPresent(target -> {
                    alternatives.put(reference.key(), target.as(Kind.SCHEMA));
                    mapped.add(target.value());
                });
            }
        }
        List<Site> listed = Schemas.choices(owner).stream()
                .flatMap(branch -> targets.of(branch).stream())
                .toList();
        for (Site implicit : listed.isEmpty() ? inheritance.descendants(owner) : listed) {
            if (Hoisting.isComponent(implicit)
                    && !mapped.contains(implicit.value())
                    && !owner.value().path("discriminator").path("mapping").has(implicit.name())) {
                alternatives.put(implicit.name(), implicit);
            }
        }
        alternatives.values().removeIf(Flags::isFinished);
        return alternatives;
    }

    /** The schema for each value of a schema's discriminator; none if it has no discriminator. */
    Map<String, Site> alternatives(Site owner) {
        return byOwner.getOrDefault(owner.value(), Map.of());
    }

    /** The alternative for the values that no mapping names. */
    Optional<Site> fallback(Site owner) {
        return owner.value().path("discriminator").has("defaultMapping")
                ? References.at(owner.child("discriminator")).stream()
                        .filter(reference ->
                                reference.holder() == reference.site().value())
                        .flatMap(reference -> targets.references().resolve(reference).stream())
                        .filter(target -> !Flags.isFinished(target))
                        .findFirst()
                : Optional.empty();
    }

    /** Every schema that a discriminator can select. */
    List<Site> mapped(Site owner) {
        return owner.value().has("discriminator")
                ? Stream.concat(alternatives(owner).values().stream(), fallback(owner).stream())
                        .toList()
                : List.of();
    }

    /** The values that select an alternative, where its own schema allows those and more; otherwise none. */
    List<JsonNode> valuesToPin(Site alternative, String tag) {
        // Other schemas that extend it, or that it lists, have values of their own.
        boolean isLeaf = !inheritance.hasChildren(alternative.value())
                && !alternative.value().has("discriminator")
                && Schemas.choices(alternative).isEmpty();
        Set<String> mapped = values.getOrDefault(alternative.value(), Map.of()).getOrDefault(tag, Set.of());
        boolean narrows = statedValues(alternative, tag)
                .map(stated -> stated.containsAll(mapped) && !stated.equals(mapped) && isShared(alternative, tag))
                .orElse(true);
        List<JsonNode> typed = mapped.stream()
                .flatMap(value -> typed(value, alternative, tag).stream())
                .toList();
        return isLeaf && narrows && typed.size() == mapped.size() ? typed : List.of();
    }

    /** A mapping's key is text, whatever the type of the property. */
    private Optional<JsonNode> typed(String value, Site alternative, String tag) {
        List<String> types = new ArrayList<>();
        for (JsonNode property : declarations(alternative, tag).toList()) {
            Optional<JsonNode> listed = Schemas.values(property).stream()
                    .filter(each -> each.asText().equals(value))
                    .findFirst();
            if (listed.isPresent()) {
                return listed;
            }
            types.addAll(Schemas.types(property));
        }
        if (types.isEmpty() || types.contains("string")) {
            return Optional.of(Nodes.text(value, alternative.value()));
        }
        if (types.contains("boolean") && value.matches("true|false")) {
            return Optional.of(BooleanNode.valueOf(value.equals("true")));
        }
        boolean isNumber = (types.contains("integer") || types.contains("number"))
                && value.matches("-?(0|[1-9][0-9]*)([.][0-9]+)?");
        return isNumber
                ? Optional.of(
                        value.contains(".")
                                ? DecimalNode.valueOf(new BigDecimal(value))
                                : BigIntegerNode.valueOf(new BigInteger(value)))
                : Optional.empty();
    }

    /** Whether the list of values comes from a base, and so names the siblings too. */
    private boolean isShared(Site alternative, String tag) {
        return targets.parts(alternative).stream()
                .filter(part -> part != alternative && Hoisting.isComponent(part))
                .anyMatch(base -> statedValues(base, tag).equals(statedValues(alternative, tag)));
    }

    private Optional<Set<String>> statedValues(Site schema, String tag) {
        return declarations(schema, tag)
                .map(property ->
                        Schemas.values(property).stream().map(JsonNode::asText).collect(Collectors.toSet()))
                .filter(stated -> !stated.isEmpty())
                .reduce((a, b) -> a.stream().filter(b::contains).collect(Collectors.toSet()));
    }

    private Stream<JsonNode> declarations(Site schema, String tag) {
        return targets.parts(schema).stream()
                .flatMap(part -> targets.parts(part.child("properties").child(tag)).stream())
                .map(Site::value);
    }
}
