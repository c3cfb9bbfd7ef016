package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param chosen the branch itself, as it is written; empty if there is no union
 * @param tags the values of each discriminator that select this branch
 */
record Branch(List<Source> parts, Optional<Site> chosen, Map<String, Set<String>> tags) {
    /** The names that it declares or requires. */
    Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Source part : parts) {
            names.addAll(Nodes.keys(part.node().path("properties")));
            names.addAll(Schemas.required(part.node()));
        }
        return names;
    }

    /** The names of the components among its parts. */
    List<String> components() {
        return parts.stream()
                .map(Source::schema)
                .filter(Components::isComponent)
                .map(Site::name)
                .toList();
    }

    /** The same, without those that only list branches. */
    List<String> objectComponents() {
        return parts.stream()
                .map(Source::schema)
                .filter(part -> Components.isComponent(part)
                        && (part.value().has("properties")
                                || Schemas.branches(part).isEmpty()))
                .map(Site::name)
                .toList();
    }

    boolean has(String keyword) {
        return parts.stream().anyMatch(part -> part.node().has(keyword));
    }

    /** Whether a part that always applies passes a test. */
    boolean surely(Predicate<JsonNode> test) {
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
