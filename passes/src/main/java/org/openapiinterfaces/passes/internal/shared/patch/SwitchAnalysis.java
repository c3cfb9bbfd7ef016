package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds, for each object schema in a union, the keys that a patch must be able to remove when it switches the value to
 * that branch. It changes nothing: the result is a {@link SiblingKeys} for each schema.
 *
 * <p>It compares the branches of the union, and then any objects that two branches hold under the same name, to any depth.
 * For these branches, the second needs null for {@code a}, and its {@code meta} needs null for {@code x}:
 *
 * <pre>
 * - properties: {a: {}, meta: {properties: {x: {}}}}
 * - properties: {b: {}, meta: {properties: {y: {}}}}
 * </pre>
 */
public final class SwitchAnalysis {
    /** The schemas that one branch has for the values under the keys that it does not name. */
    private record OtherKeys(Set<String> named, List<Site> schemas) {}

    /** The schemas that one schema has been compared with, and those that were beside it in a branch, by their numbers. */
    private record Met(int number, BitSet inOtherBranches, BitSet inOwnBranch) {}

    private final SchemaIndex index;
    private final Map<Identity, SiblingKeys> found = new LinkedHashMap<>();
    private final Set<Set<Set<Identity>>> compared = new HashSet<>();
    private final Map<Identity, Met> met = new HashMap<>();
    private final IdentityHashMap<JsonNode, List<Site>> keyRules = new IdentityHashMap<>();

    public SwitchAnalysis(SchemaIndex index) {
        this.index = index;
    }

    /** Whether {@link #add} might find anything to compare in a schema. */
    public static boolean isUnion(JsonNode schema) {
        return schema.has("oneOf")
                || schema.has("anyOf")
                || schema.has("discriminator")
                || schema.has("unevaluatedProperties");
    }

    /** Compares the branches that a schema has itself, or the alternatives of its discriminator if it has no branches. */
    public void add(Site schema) {
        for (String keyword : Keywords.ALTERNATIVES) {
            if (schema.value().has(keyword)) {
                compareAtEveryDepth(schema.child(keyword).children());
            }
        }
        if (schema.value().has("discriminator") && Schemas.branches(schema).isEmpty()) {
            compareAtEveryDepth(index.discriminators().alternatives(schema));
        }
        if (Schemas.isFalse(schema.value().path("unevaluatedProperties"))
                && index.objectParts(schema).stream()
                        .anyMatch(part -> Schemas.branches(part).size() > 1)) {
            of(schema).setOwnBranches(SiblingKeys.Keys.of(keyRules(schema)));
        }
    }

    /** The result for one schema, which is empty if it is in no union. From then on it is among {@link #all}. */
    public SiblingKeys of(Site schema) {
        return found.computeIfAbsent(Identity.of(schema), unused -> new SiblingKeys(schema, index));
    }

    public Collection<SiblingKeys> all() {
        return found.values();
    }

    /** The parts and branches of a schema that say which keys an object can have. */
    private List<Site> keyRules(Site schema) {
        return keyRules.computeIfAbsent(
                schema.value(),
                unused -> index.objectParts(schema).stream()
                        .filter(part -> part.value().has("not") || Keywords.anyIn(part.value(), Keywords.ABOUT_OBJECTS))
                        .toList());
    }

    private void compareAtEveryDepth(List<Site> alternatives) {
        // Most unions in a patch only let a member be cleared.
        if (alternatives.size() == 2
                && !Schemas.mayBe("object", alternatives.get(1).value())) {
            return;
        }
        Deque<List<List<Site>>> pending = new ArrayDeque<>();
        pending.push(alternatives.stream().map(this::keyRules).toList());
        for (boolean isDirect = true; !pending.isEmpty(); isDirect = false) {
            Map<Set<Identity>, List<Site>> distinct = new LinkedHashMap<>();
            pending.pop().stream()
                    .filter(branch -> !branch.isEmpty())
                    .forEach(branch -> distinct.putIfAbsent(
                            branch.stream().map(Identity::of).collect(Collectors.toSet()),
                            SchemaGraph.distinct(branch)));
            if (distinct.size() > 1
                    && !compared.contains(distinct.keySet())
                    && (isDirect || noteNewPairs(distinct.keySet()))) {
                compared.add(distinct.keySet());
                record(distinct.values(), isDirect);
                List<List<List<Site>>> nested = nestedObjects(distinct.values());
                Collections.reverse(nested);
                nested.forEach(pending::push);
            }
        }
    }

    private void record(Collection<List<Site>> branches, boolean isDirect) {
        SiblingKeys.Keys keys =
                SiblingKeys.Keys.of(branches.stream().flatMap(List::stream).toList());
        branches.forEach(branch -> branch.forEach(part -> of(part).add(keys, branch, isDirect)));
    }

    /**
     * Notes which schemas these branches bring together, and returns whether any pair is new. Recursive schemas can form
     * exponentially many groups, but a group with no new pair has nothing to add.
     */
    private boolean noteNewPairs(Set<Set<Identity>> branches) {
        if (branches.stream().flatMap(Set::stream).anyMatch(part -> !found.containsKey(part))) {
            return true;
        }
        BitSet inAny = new BitSet();
        BitSet inSeveral = new BitSet();
        for (Set<Identity> branch : branches) {
            for (Identity part : branch) {
                int number = met(part).number();
                (inAny.get(number) ? inSeveral : inAny).set(number);
            }
        }
        boolean isNew = false;
        for (Set<Identity> branch : branches) {
            BitSet own = new BitSet();
            branch.forEach(part -> own.set(met(part).number()));
            BitSet others = (BitSet) inAny.clone();
            others.andNot(own);
            others.or(inSeveral);
            for (Identity part : branch) {
                isNew |= addAll(met(part).inOtherBranches(), others);
                isNew |= addAll(met(part).inOwnBranch(), own);
            }
        }
        return isNew;
    }

    private Met met(Identity schema) {
        return met.computeIfAbsent(schema, unused -> new Met(met.size(), new BitSet(), new BitSet()));
    }

    private static boolean addAll(BitSet known, BitSet more) {
        int before = known.cardinality();
        known.or(more);
        return known.cardinality() > before;
    }

    /** The groups to compare next: what the branches hold under unnamed keys, and then under each property name. */
    private List<List<List<Site>>> nestedObjects(Collection<List<Site>> branches) {
        Map<String, List<List<Site>>> byName = new LinkedHashMap<>();
        List<List<OtherKeys>> maps = new ArrayList<>();
        for (List<Site> branch : branches) {
            Map<String, List<Site>> own = new LinkedHashMap<>();
            List<OtherKeys> ownMaps = new ArrayList<>();
            for (Site part : branch) {
                for (Site value : Schemas.under(Keywords.FOR_PROPERTY_VALUES, part)) {
                    if (value.keyword().equals("properties")) {
                        own.computeIfAbsent(value.name(), unused -> new ArrayList<>())
                                .addAll(keyRules(value));
                    } else if (!keyRules(value).isEmpty()) {
                        Set<String> named =
                                new HashSet<>(Nodes.keys(part.value().path("properties")));
                        named.addAll(NotClauses.rejectedKeys(part.value()));
                        ownMaps.add(new OtherKeys(named, keyRules(value)));
                    }
                }
            }
            own.forEach((name, held) ->
                    byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(held));
            if (!ownMaps.isEmpty()) {
                maps.add(ownMaps);
            }
        }
        List<List<List<Site>>> groups = new ArrayList<>();
        groups.add(maps.stream().map(own -> schemasOf(own, map -> true)).toList());
        byName.forEach((name, held) -> {
            maps.forEach(own -> held.add(schemasOf(own, map -> !map.named().contains(name))));
            groups.add(held);
        });
        return groups;
    }

    private static List<Site> schemasOf(List<OtherKeys> maps, Predicate<OtherKeys> applies) {
        return maps.stream()
                .filter(applies)
                .flatMap(map -> map.schemas().stream())
                .toList();
    }
}
