package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Chooses among the branches of a {@code oneOf} or {@code anyOf}, so that a mistake is reported for one branch and not for all. */
final class Branches {
    private Branches() {}

    /** The branches that a value could belong to, by its discriminator, or else by its type and its constant properties. */
    static List<CompiledSchema> candidates(CompiledSchema.Union union, JsonNode value) {
        Optional<CompiledSchema> selected = union.selectedBy(value);
        if (selected.isPresent()) {
            return List.of(selected.get());
        }
        List<CompiledSchema> candidates = new ArrayList<>(2);
        for (CompiledSchema branch : union.branches()) {
            if (branch.mayAccept(value)) {
                candidates.add(branch);
            }
        }
        if (!candidates.isEmpty()) {
            return candidates;
        }
        // The value is invalid. These are the branches that can say why.
        if (value.isContainerNode()) {
            return union.branchesForTypeOf(value);
        }
        List<CompiledSchema> notNull = union.branches().stream()
                .filter(branch -> !branch.possible.types().equals(Set.of("null")))
                .toList();
        return notNull.size() == 1 ? notNull : List.of();
    }

    static void validate(CompiledSchema.Union union, Validation.Step step, Validation validation) {
        CompiledSchema best = null;
        Score bestScore = Score.VALID;
        int valid = 0;
        int position = 0;
        for (CompiledSchema branch : candidates(union, step.value())) {
            // The validator tells the evaluated keys of one branch from those of another by this part of its path.
            validation.evaluationPathAddLast(position++);
            Score score = validation.score(branch, step);
            validation.evaluationPathRemoveLast();
            if (best == null || Score.FEWEST_MISTAKES.compare(score, bestScore) < 0) {
                best = branch;
                bestScore = score;
            }
            valid += score.isValid() ? 1 : 0;
            if (valid > 0 && !union.isOneOf() && !step.collectsKeys()) {
                return;
            }
        }
        if (valid > 1 && union.isOneOf()) {
            validation.add(
                    Mistake.wrong(step.path(), () -> "fits more than one alternative, and must fit exactly one"));
        } else if (best == null) {
            validation.add(Mistake.notAmong(
                    union.branches().stream().map(branch -> branch.possible).toList(), step.path()));
        } else if (valid == 0) {
            Optional<Mistake> inTag = wrongTag(union, step);
            if (inTag.isPresent()) {
                validation.add(inTag.get());
            } else {
                validation.adopt(best, bestScore, step);
            }
        }
    }

    /** The mistake of an object whose discriminator, or a constant property that all branches have, selects no branch. */
    private static Optional<Mistake> wrongTag(CompiledSchema.Union union, Validation.Step step) {
        JsonNode value = step.value();
        if (!value.isObject() || union.selectedBy(value).isPresent()) {
            return Optional.empty();
        }
        List<CompiledSchema> branches = union.branchesForTypeOf(value);
        if (union.discriminator().isPresent() && union.byTag().size() >= branches.size()) {
            NodePath path = step.path().append(union.discriminator().get());
            return Optional.of(
                    value.has(union.discriminator().get())
                            ? Mistake.notListed(
                                    path,
                                    union.byTag().keySet().stream()
                                            .<JsonNode>map(TextNode::valueOf)
                                            .toList())
                            : Mistake.missing(path));
        }
        return branches.stream()
                .skip(1)
                .limit(1)
                .flatMap(branch -> branch.tags.keySet().stream())
                .filter(name -> branches.stream().noneMatch(branch -> branch.hasTagsOf(value, name::equals)))
                .findFirst()
                .map(name -> Mistake.notAmong(
                        branches.stream()
                                .map(branch -> Objects.requireNonNull(branch.tags.get(name)))
                                .toList(),
                        step.path().append(name)));
    }
}
