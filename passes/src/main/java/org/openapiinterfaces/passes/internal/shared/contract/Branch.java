package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * All that one variant says about an object or an array, in one branch of its unions.
 *
 * @param parts the schemas that apply in this branch, including those outside the union
 * @param chosen the branch itself, as it is written; none if there is no union. There are several if it stands for several that all apply
 * @param tags the values of each discriminator that select this branch
 */
public record Branch(List<Source> parts, List<Site> chosen, Map<String, Set<String>> tags) {
    /** Whether two branches have values for one tag, and none in common. */
    public static boolean conflict(Map<String, Set<String>> tags, Map<String, Set<String>> others) {
        return tags.entrySet().stream()
                .anyMatch(tag -> others.containsKey(tag.getKey())
                        && !tag.getValue().equals(others.get(tag.getKey()))
                        && Collections.disjoint(tag.getValue(), others.get(tag.getKey())));
    }

    public Branch withoutTags() {
        return new Branch(parts, chosen, Map.of());
    }

    public boolean sharesATagWith(Map<String, Set<String>> others) {
        return !conflict(tags, others)
                && tags.entrySet().stream()
                        .anyMatch(tag ->
                                !Collections.disjoint(tag.getValue(), others.getOrDefault(tag.getKey(), Set.of())));
    }

    /** The names that it declares or requires. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Source part : parts) {
            names.addAll(Nodes.keys(part.node().path("properties")));
            names.addAll(Schemas.required(part.node()));
        }
        return names;
    }

    /** The names of the components among its parts. */
    public List<String> components() {
        return parts.stream()
                .map(Source::schema)
                .filter(Components::isComponent)
                .map(Site::name)
                .toList();
    }

    /** The same, without those that only list branches. */
    public List<String> objectComponents() {
        return parts.stream()
                .map(Source::schema)
                .filter(part -> Components.isComponent(part)
                        && (part.value().has("properties")
                                || Schemas.branches(part).isEmpty()))
                .map(Site::name)
                .toList();
    }

    public boolean has(String keyword) {
        return parts.stream().anyMatch(part -> part.node().has(keyword));
    }

    /** Whether a part that always applies passes a test. */
    public boolean surely(Predicate<JsonNode> test) {
        return parts.stream().anyMatch(part -> !part.isConditional() && test.test(part.node()));
    }

    /** A schema that has {@code properties} and no {@code type} accepts any array, but its author meant an object. An array could hold its secrets. */
    boolean isMeantFor(String type) {
        Set<String> own = type.equals("object") ? Keywords.FOR_PROPERTY_VALUES : Keywords.FOR_ITEMS;
        Set<String> other = type.equals("object") ? Keywords.FOR_ITEMS : Keywords.FOR_PROPERTY_VALUES;
        return surely(part -> Schemas.hasType(part) || Keywords.anyIn(part, own))
                || parts.stream().noneMatch(part -> Keywords.anyIn(part.node(), other));
    }
}
