package org.openapiinterfaces.passes.internal.discriminatornulls;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Patches;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * A patch with a discriminator, and what the other alternatives of its unions can hold.
 *
 * @param names their members that this patch lacks
 * @param open those of them that have additional members
 */
record Siblings(Site patch, Set<String> names, List<JsonNode> open) {
    /** One for each patch with a discriminator. All are found before any is changed. */
    static List<Siblings> find(Document document) {
        SchemaTargets targets = new VariantTargets(document);
        List<Siblings> all = new ArrayList<>();
        IdentityHashMap<JsonNode, Siblings> byPatch = new IdentityHashMap<>();
        List<Site> candidates = Patches.schemas(
                document,
                schema -> schema.has(WorkingKeys.DISCRIMINATOR) || schema.has("oneOf") || schema.has("anyOf"));
        for (Site patch : candidates) {
            if (patch.node().has(WorkingKeys.DISCRIMINATOR)) {
                Siblings siblings = new Siblings(patch, new LinkedHashSet<>(), new ArrayList<>());
                all.add(siblings);
                byPatch.put(patch.node(), siblings);
            }
        }
        for (Site union : all.isEmpty() ? List.<Site>of() : candidates) {
            List<Site> alternatives = alternatives(union, targets, Nodes.identitySet());
            for (Site alternative : alternatives) {
                Siblings siblings = byPatch.get(alternative.value());
                if (siblings != null) {
                    siblings.add(alternatives, targets);
                }
            }
        }
        return all;
    }

    /** The alternatives of an inner union stand in its place. */
    private static List<Site> alternatives(Site union, SchemaTargets targets, Set<JsonNode> seen) {
        List<Site> alternatives = new ArrayList<>();
        for (String keyword : seen.add(union.value()) ? Schemas.CHOICES : List.<String>of()) {
            for (Site branch : union.child(keyword).children()) {
                Site alternative = targets.of(branch).orElse(branch);
                boolean isUnion = Schemas.CHOICES.stream().anyMatch(alternative.value()::has)
                        && !alternative.value().has("properties");
                alternatives.addAll(isUnion ? alternatives(alternative, targets, seen) : List.of(alternative));
            }
        }
        if (alternatives.isEmpty()) {
            // A parent lists its `allOf` children only in its mapping.
            for (Reference mapped : References.at(union.child("discriminator"))) {
                targets.references().resolve(mapped).ifPresent(alternatives::add);
            }
        }
        return alternatives;
    }

    private void add(List<Site> alternatives, SchemaTargets targets) {
        Set<String> own = targets.propertyNames(patch);
        for (Site other : alternatives) {
            if (other.value() != patch.value()) {
                targets.propertyNames(other).stream()
                        .filter(name -> !own.contains(name))
                        .forEach(names::add);
                JsonNode additional = other.value().path("additionalProperties");
                if (additional.isObject() || additional.booleanValue()) {
                    open.add(other.value().deepCopy());
                }
            }
        }
    }

    /** Whether a value of another alternative can have this key, so that a switch must be able to clear it. */
    boolean mayHave(String name) {
        return names.contains(name)
                || open.stream()
                        .anyMatch(other ->
                                !Nodes.textsIn(other.path(WorkingKeys.LEFT_OUT)).contains(name));
    }
}
