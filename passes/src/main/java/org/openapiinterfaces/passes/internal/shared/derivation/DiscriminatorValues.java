package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds the discriminator values that the patch schema of an alternative has to list.
 *
 * <p>Complete values of two alternatives may differ by their required properties. Their patches can differ only by the
 * discriminator. So if {@code Cat} declares just {@code kind: {type: string}}, its patch schema gets {@code enum: [Cat]}.
 */
final class DiscriminatorValues {
    private record Alternative(Identity schema, String discriminator) {}

    private final SchemaIndex index;
    private final Map<Alternative, Set<String>> selecting = new HashMap<>();

    DiscriminatorValues(SourceSchemas source) {
        this.index = source.index();
        for (Site union : source.all()) {
            Schemas.discriminatorOf(union.value())
                    .ifPresent(name -> index.discriminators()
                            .byValue(union)
                            .forEach((value, schema) -> selecting
                                    .computeIfAbsent(
                                            new Alternative(Identity.of(schema), name), unused -> new LinkedHashSet<>())
                                    .add(value)));
        }
    }

    /** The values that select an alternative, if its own schema allows those and more; otherwise none. */
    List<JsonNode> missingFrom(Site alternative, String discriminator) {
        // The schemas that extend it, or that it lists, have values of their own.
        if (index.discriminators().inheritance().hasChildren(alternative.value())
                || alternative.value().has("discriminator")
                || !Schemas.branches(alternative).isEmpty()) {
            return List.of();
        }
        Set<String> mapped = selecting.getOrDefault(new Alternative(Identity.of(alternative), discriminator), Set.of());
        PossibleValues possible = possible(alternative, discriminator);
        boolean allowsMore = textsOf(possible)
                .map(own -> own.containsAll(mapped) && !own.equals(mapped) && isInherited(alternative, discriminator))
                .orElse(true);
        List<JsonNode> typed = mapped.stream()
                .flatMap(value -> typed(value, possible, alternative.value()).stream())
                .toList();
        return allowsMore && typed.size() == mapped.size() ? typed : List.of();
    }

    /** Writes those values into the patch schema that was derived from an alternative. */
    void listIn(ObjectNode patch, Site alternative, String discriminator) {
        List<JsonNode> values = missingFrom(alternative, discriminator);
        if (!values.isEmpty()) {
            ObjectNode properties = Nodes.objectAt(patch, "properties");
            properties.putIfAbsent(discriminator, Nodes.object(patch).put("type", Schemas.typeOf(values.get(0))));
            Nodes.objectAt(properties, discriminator)
                    .set("enum", Nodes.array(patch).addAll(values));
        }
    }

    private PossibleValues possible(Site schema, String discriminator) {
        return index.declarations(schema, discriminator).stream()
                .map(index::possibleValues)
                .reduce(PossibleValues.ANY, PossibleValues::and);
    }

    private static Optional<Set<String>> textsOf(PossibleValues possible) {
        return possible.listed()
                .map(values -> values.stream().map(JsonNode::asText).collect(Collectors.toSet()));
    }

    /** Whether the list of values comes from a base, and so names the other alternatives too. */
    private boolean isInherited(Site alternative, String discriminator) {
        return index.parts(alternative).stream()
                .filter(part -> part.value() != alternative.value() && Components.isComponent(part))
                .anyMatch(base ->
                        textsOf(possible(base, discriminator)).equals(textsOf(possible(alternative, discriminator))));
    }

    /** The key of a mapping is always text, whatever the type of the property. */
    private static Optional<JsonNode> typed(String key, PossibleValues possible, JsonNode origin) {
        Optional<JsonNode> listed = possible.listed().stream()
                .flatMap(Set::stream)
                .filter(value -> value.asText().equals(key))
                .findFirst();
        if (listed.isPresent() || possible.types().contains("string")) {
            return listed.or(() -> Optional.of(Nodes.text(key, origin)));
        }
        if (possible.types().contains("boolean") && key.matches("true|false")) {
            return Optional.of(BooleanNode.valueOf(key.equals("true")));
        }
        return possible.types().contains("number") && key.matches("-?(0|[1-9][0-9]*)([.][0-9]+)?")
                ? Optional.of(PossibleValues.comparable(DecimalNode.valueOf(new BigDecimal(key))))
                : Optional.empty();
    }
}
