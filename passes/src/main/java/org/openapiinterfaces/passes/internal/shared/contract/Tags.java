package org.openapiinterfaces.passes.internal.shared.contract;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Chooses the tags of a union's alternatives. Any property that lists its values could be one, but only those that tell two apart are needed. */
final class Tags {
    private Tags() {}

    /** The rows with only those tags. A discriminator comes first, and counts as required, as OpenAPI has it. */
    static List<Knowledge.Row> chooseFor(List<Knowledge.Row> rows) {
        Set<String> discriminators = new TreeSet<>();
        rows.forEach(row -> row.variants().values().forEach(own -> discriminators.addAll(own.discriminators())));
        Set<String> candidates = new LinkedHashSet<>(discriminators);
        rows.forEach(row -> candidates.addAll(row.tags().keySet()));
        List<Knowledge.Row> chosen = keeping(Set.of(), rows, discriminators);
        Set<String> kept = new HashSet<>();
        for (String name : rows.size() < 2 ? Set.<String>of() : candidates) {
            if (tellsMoreApart(name, rows, chosen)) {
                kept.add(name);
                chosen = keeping(kept, rows, discriminators);
            }
        }
        return chosen;
    }

    private static boolean tellsMoreApart(String name, List<Knowledge.Row> rows, List<Knowledge.Row> soFar) {
        int[] having = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).tags().containsKey(name))
                .toArray();
        return IntStream.of(having)
                .anyMatch(i -> IntStream.of(having)
                        .anyMatch(j -> i < j
                                && !areToldApart(soFar.get(i), soFar.get(j))
                                && !Objects.equals(
                                        rows.get(i).tags().get(name),
                                        rows.get(j).tags().get(name))));
    }

    private static List<Knowledge.Row> keeping(
            Set<String> names, List<Knowledge.Row> rows, Set<String> discriminators) {
        return rows.stream()
                .map(row -> {
                    Map<String, Set<String>> tags = new TreeMap<>(row.tags());
                    tags.keySet().retainAll(names);
                    Set<String> required = new LinkedHashSet<>(row.required());
                    discriminators.stream().filter(tags::containsKey).forEach(required::add);
                    return new Knowledge.Row(row.variants(), row.shared(), tags, required, row.omissions());
                })
                .toList();
    }

    /** Whether no stored value can pass for both, because both require a tag and have no value of it in common. */
    static boolean areToldApart(Knowledge.Row one, Knowledge.Row other) {
        for (Map.Entry<String, Set<String>> tag : one.tags().entrySet()) {
            Set<String> values = other.tags().get(tag.getKey());
            if (values != null
                    && one.required().contains(tag.getKey())
                    && other.required().contains(tag.getKey())
                    && Collections.disjoint(tag.getValue(), values)) {
                return true;
            }
        }
        return false;
    }
}
