package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.BestFit;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * The values that only a hidden branch or alternative allows, and the visible schemas that still list them.
 *
 * <p>Here {@code staff} is such a value, so it is removed from the {@code enum} too:
 *
 * <pre>
 * allOf: [{oneOf: [{const: free}, {const: staff, x-internal: true}]}, {enum: [free, staff]}]
 * </pre>
 *
 * <p>An unrelated schema that happens to list the same value keeps it.
 */
final class HiddenValues {
    /** Code generators read these lists, which have one entry for each value of the {@code enum} beside them. */
    private static final Pattern BESIDE_ENUM = Pattern.compile("x-enum.*");

    private final HiddenParts hidden;
    private final SchemaIndex index;
    private final IdentityHashMap<JsonNode, Set<JsonNode>> bySchema = new IdentityHashMap<>();
    private final Map<Site, Set<JsonNode>> stillListed = new LinkedHashMap<>();

    HiddenValues(HiddenParts hidden, SchemaIndex index) {
        this.hidden = hidden;
        this.index = index;
        List<Site> visible = hidden.visibleSchemas();
        Set<JsonNode> referredTo = Nodes.identitySet();
        visible.forEach(schema -> index.target(schema).ifPresent(target -> referredTo.add(target.value())));
        for (Site schema : visible) {
            noteHiddenBranches(schema);
            Schemas.discriminatorOf(schema.value()).ifPresent(name -> noteHiddenAlternatives(schema, name, referredTo));
        }
        for (Site schema : bySchema.isEmpty() ? List.<Site>of() : visible) {
            if (schema.owner().filter(owner -> owner.is(Kind.SCHEMA)).isEmpty()) {
                findListings(schema, List.of());
            }
        }
    }

    private void noteHiddenBranches(Site schema) {
        Set<JsonNode> values = new HashSet<>();
        List<Site> branches = Schemas.branches(schema);
        branches.stream()
                .filter(hidden::isGone)
                .forEach(branch -> index.possibleValues(branch).listed().ifPresent(values::addAll));
        values.removeIf(value ->
                branches.stream().anyMatch(branch -> !hidden.isGone(branch) && BestFit.allows(value, branch, index)));
        add(schema, values);
    }

    /** An alternative that is hidden in this union, but that is visible elsewhere, still needs its value. */
    private void noteHiddenAlternatives(Site union, String discriminator, Set<JsonNode> referredTo) {
        Predicate<Site> isHidden = hidden.isHiddenAlternativeOf(union);
        Set<String> names = new HashSet<>();
        index.discriminators().byValue(union).forEach((name, alternative) -> {
            if (isHidden.test(alternative) && !referredTo.contains(alternative.value())) {
                names.add(name);
            }
        });
        for (Site part :
                names.isEmpty() ? List.<Site>of() : new CombinedSchema(index, List.of(union)).possibleParts()) {
            Site property = part.child("properties").child(discriminator);
            add(property, names.stream().<JsonNode>map(TextNode::valueOf).toList());
            for (Site listing : index.parts(property)) {
                add(
                        listing,
                        Schemas.values(listing.value()).stream()
                                .filter(value -> names.contains(value.asText()))
                                .toList());
            }
        }
    }

    private void add(Site schema, Collection<JsonNode> values) {
        if (schema.value().isObject() && !values.isEmpty()) {
            Set<JsonNode> known = bySchema.computeIfAbsent(schema.value(), unused -> new HashSet<>());
            values.forEach(value -> known.add(PossibleValues.comparable(value)));
        }
    }

    /** Searches a schema and those inside it. {@code around} are the other schemas that describe the same value. */
    private void findListings(Site schema, List<Site> around) {
        List<Site> describing = new CombinedSchema(
                        index, Stream.concat(around.stream(), Stream.of(schema)).toList())
                .parts();
        Set<JsonNode> listed = Schemas.values(schema.value()).stream()
                .filter(value -> describing.stream().anyMatch(part -> isHiddenBy(part, value)))
                .collect(Collectors.toSet());
        if (!listed.isEmpty()) {
            stillListed.put(schema, listed);
        }
        for (Site child : schema.owned(Kind.SCHEMA)) {
            if (!hidden.isGone(child)) {
                findListings(
                        child,
                        Keywords.FOR_SAME_VALUE.contains(child.keyword())
                                ? describing
                                : describing.stream()
                                        .map(part -> Schemas.samePlaceAs(child, part))
                                        .toList());
            }
        }
    }

    private boolean isHiddenBy(Site part, JsonNode value) {
        Set<JsonNode> values = bySchema.get(part.value());
        return values != null && values.contains(PossibleValues.comparable(value));
    }

    /** The hidden values that are text. */
    List<String> texts() {
        return bySchema.values().stream()
                .flatMap(Set::stream)
                .filter(JsonNode::isTextual)
                .map(JsonNode::textValue)
                .toList();
    }

    /** Whether a value is hidden where a schema describes it. */
    boolean contains(JsonNode value, Site schema) {
        return !bySchema.isEmpty() && index.parts(schema).stream().anyMatch(part -> isHiddenBy(part, value));
    }

    /** Hides each schema that lists only hidden values. A discriminator has to stay, so it only loses its list. */
    void hideSchemasWithNoValueLeft() {
        stillListed.forEach((schema, values) -> {
            if (values.containsAll(Schemas.values(schema.value())) && !bySchema.containsKey(schema.value())) {
                hidden.hide(Schemas.whole(schema));
            }
        });
    }

    void removeFromLists() {
        stillListed.forEach((schema, values) -> {
            ObjectNode node = schema.node();
            List<JsonNode> listed = Schemas.values(node);
            List<String> lists = Nodes.keys(node).stream()
                    .filter(key ->
                            key.equals("enum") || BESIDE_ENUM.matcher(key).matches())
                    .toList();
            if (values.containsAll(listed)) {
                node.remove(lists).remove("const");
                return;
            }
            for (String key : lists) {
                if (node.get(key) instanceof ObjectNode byValue) {
                    values.forEach(value -> byValue.remove(value.asText()));
                } else if (node.get(key) instanceof ArrayNode list) {
                    for (int i = listed.size() - 1; i >= 0; i--) {
                        if (values.contains(listed.get(i))) {
                            list.remove(i);
                        }
                    }
                }
            }
        });
    }
}
