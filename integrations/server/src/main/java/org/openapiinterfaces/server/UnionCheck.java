package org.openapiinterfaces.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Validates a value against a {@code oneOf} or {@code anyOf}. If the value fits no branch, it reports the mistakes for the one that the
 * client most likely meant. A discriminator decides which branch is tried.
 */
final class UnionCheck implements CompiledSchema.Check {
    /** {@code tags} are the properties that list their values. They rule a branch out without validating it. */
    private record Branch(CompiledSchema schema, PossibleValues possible, Map<String, PossibleValues> tags) {
        boolean mayAccept(JsonNode value) {
            return value.isNull()
                    || (possible.allows(value) && tags.keySet().stream().allMatch(name -> allowsTag(name, value)));
        }

        boolean allowsTag(String name, JsonNode value) {
            PossibleValues tag = tags.get(name);
            return tag == null || !value.hasNonNull(name) || tag.allows(value.get(name));
        }

        boolean allowsTypeOf(JsonNode value) {
            return possible.types().contains(Schemas.typeOf(value));
        }
    }

    private final boolean isOneOf;
    private final boolean triesEveryBranch;
    private final List<Branch> branches = new ArrayList<>();
    private final @Nullable String discriminator;
    private final Map<String, Branch> byTag = new LinkedHashMap<>();
    private final @Nullable Branch fallback;

    UnionCheck(Site union, String keyword, SchemaCompiler compiler) {
        SchemaIndex index = compiler.index();
        isOneOf = keyword.equals("oneOf");
        triesEveryBranch = isOneOf || compiler.isSeenByUnevaluated(union);
        discriminator = Schemas.discriminatorOf(union.value()).orElse(null);
        IdentityHashMap<JsonNode, Branch> byTarget = new IdentityHashMap<>();
        for (Site written : union.child(keyword).children()) {
            Branch branch = new Branch(
                    compiler.of(written), compiler.possibleValues(written), compiler.tagsIn(index.parts(written)));
            branches.add(branch);
            index.target(written).ifPresent(target -> byTarget.put(target.value(), branch));
        }
        index.discriminators().byValue(union).forEach((tag, alternative) -> {
            Branch branch = byTarget.get(alternative.value());
            // A name that the branch itself rules out is only an implicit mapping that nobody meant.
            if (branch != null
                    && (union.value().at("/discriminator/mapping").has(tag)
                            || branch.mayAccept(Nodes.object(union.value()).put(requireNonNull(discriminator), tag)))) {
                byTag.put(tag, branch);
            }
        });
        fallback = index.discriminators()
                .fallback(union)
                .map(target -> byTarget.get(target.value()))
                .orElse(null);
    }

    @Override
    public void run(JsonNode value, Findings findings, Validation validation) {
        Branch selected = selectedBy(value);
        for (int i = 0; selected == null && i < branches.size(); i++) {
            selected = validation.isHeldTo(branches.get(i).schema(), value) ? branches.get(i) : null;
        }
        if (selected != null) {
            findings.adopt(validation.validate(selected.schema(), value));
            return;
        }
        validation.spend(branches.size());
        List<Findings> invalid = new ArrayList<>();
        int valid = 0;
        for (Branch branch : candidates(value)) {
            Findings inBranch = validation.validate(branch.schema(), value);
            if (!inBranch.isValid()) {
                invalid.add(inBranch);
            } else {
                valid++;
                findings.adopt(inBranch);
                if (!triesEveryBranch) {
                    return;
                }
            }
        }
        if (valid > 1 && isOneOf) {
            findings.wrong(() -> "fits more than one alternative, and must fit exactly one");
        } else if (valid == 0 && invalid.isEmpty()) {
            findings.wrong(() -> Wording.oneOfBranches(
                    branches.stream().map(Branch::possible).toList()));
        } else if (valid == 0 && !reportWrongTag(value, findings)) {
            (validation.listsEveryBranch() ? invalid : List.of(Collections.min(invalid, Findings.FEWEST_MISTAKES)))
                    .forEach(findings::adopt);
        }
    }

    private @Nullable Branch selectedBy(JsonNode value) {
        if (discriminator == null || !value.isObject()) {
            return null;
        }
        return value.hasNonNull(discriminator)
                ? byTag.getOrDefault(value.get(discriminator).asText(), fallback)
                : fallback;
    }

    /** The branches that may accept a value or, if there are none, those that can say why it is invalid. */
    private List<Branch> candidates(JsonNode value) {
        List<Branch> candidates = new ArrayList<>(branches);
        candidates.removeIf(branch -> !branch.mayAccept(value));
        if (!candidates.isEmpty()) {
            return candidates;
        }
        if (value.isContainerNode()) {
            return branches.stream()
                    .filter(branch -> branch.allowsTypeOf(value))
                    .toList();
        }
        List<Branch> notNull = branches.stream()
                .filter(branch -> !branch.possible().types().equals(Set.of("null")))
                .toList();
        return notNull.size() == 1 ? notNull : List.of();
    }

    /** Reports a discriminator, or a constant that all branches have, that selects no branch. Returns whether there is one. */
    private boolean reportWrongTag(JsonNode value, Findings findings) {
        List<Branch> forObjects = branches.stream()
                .filter(branch -> value.isObject() && branch.allowsTypeOf(value))
                .toList();
        if (discriminator != null && value.isObject() && !byTag.isEmpty() && byTag.size() >= forObjects.size()) {
            if (value.has(discriminator)) {
                findings.add(
                        discriminator,
                        Findings.Sort.WRONG,
                        () -> Wording.oneOfValues(byTag.keySet().stream()
                                .<JsonNode>map(TextNode::valueOf)
                                .toList()));
            } else {
                findings.missing(discriminator);
            }
            return true;
        }
        Optional<String> tag = forObjects.size() < 2
                ? Optional.empty()
                : forObjects.get(0).tags().keySet().stream()
                        .filter(name -> forObjects.stream().noneMatch(branch -> branch.allowsTag(name, value)))
                        .findFirst();
        tag.ifPresent(name -> findings.add(
                name,
                Findings.Sort.WRONG,
                () -> Wording.oneOfBranches(forObjects.stream()
                        .map(branch -> requireNonNull(branch.tags().get(name)))
                        .toList())));
        return tag.isPresent();
    }
}
