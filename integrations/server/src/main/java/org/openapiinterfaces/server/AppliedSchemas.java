package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * The schemas of one variant that describe one object or array, once a branch of each union has been chosen for it.
 *
 * <p>The value need not be valid. A stored value has read-only members that Put rejects, and write-only ones that Get rejects. So
 * the branch that fits best is chosen, or several if they fit equally well.
 */
final class AppliedSchemas {
    /** The positions of the branches that were chosen in a union of some size. Only branches for the value's type count. */
    private record Choice(int size, List<Integer> positions) {}

    private final Validation validation;
    private final List<Choice> choices = new ArrayList<>(0);
    private final List<CompiledSchema> inOtherBranches = new ArrayList<>(0);
    private final List<CompiledSchema> parts = new ArrayList<>();

    /**
     * Those of the parts that may not apply, because they come from a {@code then} or the like. Their flags protect a member in any
     * case, since a client could change the condition. But they reject no member.
     */
    private final List<CompiledSchema> conditional = new ArrayList<>(0);

    private AppliedSchemas(Validation validation) {
        this.validation = validation;
    }

    /**
     * The schemas for a whole resource. The variants of one union list their branches in the same order. So where the value alone does not
     * decide, the choice follows {@code leader}, which is another variant for the same value.
     */
    static AppliedSchemas of(
            CompiledSchema variant, JsonNode value, @Nullable AppliedSchemas leader, Validation validation) {
        AppliedSchemas schemas = new AppliedSchemas(validation);
        schemas.addParts(variant, false);
        return schemas.withBranchesFor(value, leader);
    }

    /** The schemas of the same variant for the value of a property. */
    AppliedSchemas ofProperty(String name, JsonNode value, @Nullable AppliedSchemas leader) {
        AppliedSchemas inner = new AppliedSchemas(validation);
        for (CompiledSchema part : parts) {
            forProperty(name, List.of(part)).forEach(schema -> inner.addParts(schema, conditional.contains(part)));
        }
        return inner.withBranchesFor(value, leader);
    }

    /** The schemas of the same variant for an item of an array. */
    AppliedSchemas ofItem(int index, JsonNode value, @Nullable AppliedSchemas leader) {
        AppliedSchemas inner = new AppliedSchemas(validation);
        for (CompiledSchema part : parts) {
            (index < part.prefixItems.size() ? Optional.of(part.prefixItems.get(index)) : part.otherItems)
                    .ifPresent(schema -> inner.addParts(schema, conditional.contains(part)));
            part.contains.ifPresent(schema -> inner.addParts(schema, true));
        }
        return inner.withBranchesFor(value, leader);
    }

    private AppliedSchemas withBranchesFor(JsonNode value, @Nullable AppliedSchemas leader) {
        // The list grows as branches are chosen.
        for (int i = 0; i < parts.size(); i++) {
            CompiledSchema part = parts.get(i);
            boolean isConditional = conditional.contains(part);
            part.subtypeFor(value).ifPresent(subtype -> addParts(subtype, isConditional));
            for (CompiledSchema.Union union : part.unions.values()) {
                choose(union, value, leader).forEach(branch -> addParts(branch, isConditional));
            }
        }
        return this;
    }

    private void addParts(CompiledSchema schema, boolean isConditional) {
        boolean isFirst = parts.isEmpty();
        for (CompiledSchema part : schema.parts) {
            boolean isNew = isFirst || !parts.contains(part);
            if (isNew) {
                parts.add(part);
            }
            if (!isConditional && !schema.conditionalParts.contains(part)) {
                conditional.remove(part);
            } else if (isNew) {
                conditional.add(part);
            }
        }
    }

    private List<CompiledSchema> choose(CompiledSchema.Union union, JsonNode value, @Nullable AppliedSchemas leader) {
        Optional<CompiledSchema> selected = union.selectedBy(value);
        if (selected.isPresent()) {
            return List.of(selected.get());
        }
        List<CompiledSchema> branches = union.branchesForTypeOf(value);
        if (branches.size() < 2) {
            return branches;
        }
        List<CompiledSchema> candidates = Branches.candidates(union, value);
        inOtherBranches.addAll(candidates);
        List<CompiledSchema> followed = leader == null ? List.of() : follow(leader, branches, value);
        List<CompiledSchema> chosen = bestOf(followed.isEmpty() ? candidates : followed, value);
        choices.add(new Choice(
                branches.size(), chosen.stream().map(branches::indexOf).toList()));
        return chosen;
    }

    /** The branches at the positions that the leader chose in its matching union, unless a tag that both declare rules them out. */
    private List<CompiledSchema> follow(AppliedSchemas leader, List<CompiledSchema> branches, JsonNode value) {
        Predicate<Choice> hasSameSize = choice -> choice.size() == branches.size();
        return leader.choices.stream()
                .filter(hasSameSize)
                .skip(choices.stream().filter(hasSameSize).count())
                .limit(1)
                .flatMap(choice -> choice.positions().stream().map(branches::get))
                .filter(branch -> branch.hasTagsOf(value, leader::declares))
                .toList();
    }

    private List<CompiledSchema> bestOf(List<CompiledSchema> branches, JsonNode value) {
        if (branches.size() < 2) {
            return branches;
        }
        TreeMap<Score, List<CompiledSchema>> byScore = new TreeMap<>(Score.BEST_FIT);
        branches.forEach(
                branch -> byScore.computeIfAbsent(validation.scoreAlone(branch, value), unused -> new ArrayList<>())
                        .add(branch));
        return byScore.firstEntry().getValue();
    }

    boolean hasSameBranchesAs(AppliedSchemas other) {
        return parts.equals(other.parts);
    }

    /** Whether a property of this name is declared, and not rejected. */
    boolean declares(String name) {
        boolean isDeclared = false;
        for (CompiledSchema part : parts) {
            if (part.rejectedKeys.contains(name) && !conditional.contains(part)) {
                return false;
            }
            isDeclared |= part.properties.containsKey(name);
        }
        return isDeclared;
    }

    boolean hasDiscriminator(String name) {
        return parts.stream()
                .anyMatch(part ->
                        Schemas.discriminatorOf(part.node).filter(name::equals).isPresent());
    }

    /** Whether a branch that was not chosen, but that the value could belong to, declares a property. */
    boolean otherBranchDeclares(String name) {
        return inOtherBranches.stream()
                .flatMap(branch -> branch.parts.stream())
                .anyMatch(part -> part.properties.containsKey(name));
    }

    boolean rejects(String name) {
        if (declares(name)) {
            return false;
        }
        boolean isDescribed = !forProperty(name).isEmpty();
        return parts.stream()
                .filter(part -> !conditional.contains(part))
                .anyMatch(part -> part.rejectedKeys.contains(name)
                        || (part.isClosed && !isDescribed)
                        || validation.rejectsName(part, name));
    }

    /** The schemas for the value under a key: by its name, by a pattern, or as any other key. */
    List<CompiledSchema> forProperty(String name) {
        return forProperty(name, parts);
    }

    private List<CompiledSchema> forProperty(String name, List<CompiledSchema> someParts) {
        List<CompiledSchema> schemas = new ArrayList<>(1);
        for (CompiledSchema part : someParts) {
            int before = schemas.size();
            CompiledSchema declared = part.properties.get(name);
            if (declared != null) {
                schemas.add(declared);
            }
            part.patternProperties.forEach((pattern, schema) -> {
                if (pattern.test(name) && !Schemas.isFalse(schema.node)) {
                    schemas.add(schema);
                }
            });
            // Unlike `additionalProperties`, `unevaluatedProperties` sees what the other parts declare.
            if (schemas.size() == before
                    && part.otherProperties.isPresent()
                    && (part.node.has("additionalProperties") || !isEvaluated(name))) {
                schemas.add(part.otherProperties.get());
            }
        }
        return schemas;
    }

    private boolean isEvaluated(String name) {
        return declares(name)
                || anyPart(part -> !conditional.contains(part)
                        && (part.node.has("additionalProperties")
                                || part.patternProperties.keySet().stream().anyMatch(pattern -> pattern.test(name))));
    }

    boolean anyForProperty(String name, Predicate<CompiledSchema> test) {
        for (CompiledSchema schema : forProperty(name)) {
            if (test.test(schema)) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    boolean anyPart(Predicate<CompiledSchema> test) {
        return parts.stream().anyMatch(test);
    }

    /** Whether these schemas know a member that {@code other} does not: they name it and it does not, or only they have a schema for it. */
    boolean knowsMoreThan(AppliedSchemas other, String name) {
        return !other.declares(name)
                && (declares(name)
                        || (other.forProperty(name).isEmpty()
                                && !forProperty(name).isEmpty()
                                && !rejects(name)));
    }
}
