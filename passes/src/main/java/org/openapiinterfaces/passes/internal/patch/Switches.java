package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;

/**
 * A patch that switches a choice to another branch must clear what the old branch held. This finds, for each object
 * schema, its {@link Rivals}: in the choice itself, and wherever two branches hold objects under one name.
 */
public final class Switches {
    private static final List<String> KEY_RULES = List.of(
            "properties",
            "required",
            "additionalProperties",
            "patternProperties",
            "unevaluatedProperties",
            "propertyNames",
            "not");

    /** What a branch holds under the keys that it has not named. */
    private record OtherKeys(Set<String> named, List<Site> held) {}

    private final SchemaTargets targets;
    private final List<Rivals> found = new ArrayList<>();
    private final IdentityHashMap<JsonNode, Rivals> bySchema = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Integer> numbers = new IdentityHashMap<>();
    private final Set<Set<Set<Integer>>> joined = new HashSet<>();

    public Switches(SchemaTargets targets) {
        this.targets = targets;
    }

    /** Takes in the choices that a schema has itself. */
    public void add(Site schema) {
        for (String keyword : Schemas.CHOICES) {
            if (schema.value().has(keyword)) {
                join(schema.child(keyword).children().stream().map(this::judges).toList(), true);
            }
        }
        if (schema.value().has("discriminator") && Schemas.choices(schema).isEmpty()) {
            // A parent lists its `allOf` children only in its mapping.
            join(
                    References.at(schema.child("discriminator")).stream()
                            .flatMap(mapped -> targets.references().resolve(mapped).stream())
                            .map(this::judges)
                            .toList(),
                    true);
        }
        if (Schemas.isFalse(schema.value().path("unevaluatedProperties"))
                && targets.objectParts(schema).stream()
                        .anyMatch(part -> Schemas.choices(part).size() > 1)) {
            of(schema).addOwnBranches(new Holdings(List.of(judges(schema))));
        }
    }

    /** The rivals of a schema, which may be none. */
    public Rivals of(Site schema) {
        return bySchema.computeIfAbsent(schema.value(), unused -> {
            Rivals rivals = new Rivals(schema, targets);
            found.add(rivals);
            return rivals;
        });
    }

    public List<Rivals> all() {
        return found;
    }

    /** The schemas that say which keys an object can have under this one. */
    private List<Site> judges(Site schema) {
        List<Site> parts = targets.objectParts(schema);
        parts.removeIf(part -> KEY_RULES.stream().noneMatch(part.value()::has));
        return parts;
    }

    private void join(List<List<Site>> branches, boolean isChoice) {
        Map<Set<Integer>, List<Site>> distinct = new LinkedHashMap<>();
        for (List<Site> branch : branches) {
            if (!branch.isEmpty()) {
                distinct.putIfAbsent(branch.stream().map(this::number).collect(Collectors.toSet()), branch);
            }
        }
        // Recursive schemas come back to a set of branches that is known.
        if (distinct.size() < 2 || !joined.add(distinct.keySet())) {
            return;
        }
        Holdings holdings = new Holdings(distinct.values());
        distinct.values().forEach(branch -> branch.forEach(part -> of(part).add(holdings, branch, isChoice)));
        joinValues(distinct.values());
    }

    private void joinValues(Collection<List<Site>> branches) {
        Map<String, List<List<Site>>> byName = new LinkedHashMap<>();
        List<OtherKeys> maps = new ArrayList<>();
        for (List<Site> branch : branches) {
            Map<String, List<Site>> own = new LinkedHashMap<>();
            List<Site> others = new ArrayList<>();
            for (Site value : branch.stream()
                    .flatMap(part -> part.owned(Kind.SCHEMA).stream())
                    .toList()) {
                if (value.keyword().equals("properties")) {
                    own.computeIfAbsent(value.name(), unused -> new ArrayList<>())
                            .addAll(judges(value));
                } else if (Schemas.VALUE_KEYWORDS.contains(value.keyword())) {
                    others.addAll(judges(value));
                }
            }
            own.forEach((name, held) ->
                    byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(held));
            if (!others.isEmpty()) {
                Set<String> named = new HashSet<>(own.keySet());
                branch.forEach(part -> named.addAll(Refusals.refusedKeys(part.value())));
                maps.add(new OtherKeys(named, others));
            }
        }
        join(maps.stream().map(OtherKeys::held).toList(), false);
        byName.forEach((name, held) -> {
            maps.stream().filter(map -> !map.named().contains(name)).forEach(map -> held.add(map.held()));
            join(held, false);
        });
    }

    private Integer number(Site schema) {
        return numbers.computeIfAbsent(schema.value(), unused -> numbers.size());
    }
}
