package org.openapiinterfaces.server.internal.validator;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.openapiinterfaces.server.internal.json.Mistake;

/** Validates a value against a {@code oneOf} or {@code anyOf}. If the value fits no branch, it reports the mistakes for the one that the client most likely meant. */
record UnionCheck(Schema union, List<Schema> branches, boolean isOneOf) implements Schema.Check {
    @Override
    public void run(JsonNode value, Findings findings, Validation validation) {
        Schema own = validation.branchFor(value);
        if (own != null && branches.contains(own)) {
            findings.adopt(validation.apply(own, value, findings));
            return;
        }
        int valid = 0;
        for (int i = 0; i < branches.size() && (valid == 0 || isOneOf || union.notesEvaluated); i++) {
            validation.spend(1);
            Findings inBranch = branches.get(i).mayAccept(value) ? validation.test(branches.get(i), value) : null;
            if (inBranch != null && inBranch.isValid()) {
                valid++;
                findings.adopt(inBranch);
            }
        }
        if (valid > 1 && isOneOf) {
            findings.wrong(() -> "fits more than one alternative, and must fit exactly one");
        } else if (valid == 0 && !findings.keepsMistakes()) {
            findings.unexpected(null);
        } else if (valid == 0 && !explainWrongTag(value, findings)) {
            explain(value, findings, validation);
        }
    }

    private void explain(JsonNode value, Findings findings, Validation validation) {
        List<Findings> invalid = candidates(value).stream()
                .map(branch -> validation.explain(branch, value))
                .toList();
        if (invalid.isEmpty()) {
            findings.wrong(() -> Wording.oneOfBranches(
                    branches.stream().map(branch -> branch.outline).toList()));
        } else {
            (validation.listsEveryBranch() ? invalid : List.of(Collections.min(invalid, Findings.FEWEST_MISTAKES)))
                    .forEach(findings::adopt);
        }
    }

    /** The branches that can say why a value is invalid. */
    private List<Schema> candidates(JsonNode value) {
        List<Schema> near = where(branch -> value.isNull() || branch.mayAccept(value));
        if (!near.isEmpty()) {
            return near;
        }
        if (value.isContainerNode()) {
            return where(branch -> branch.outline.allows(value));
        }
        List<Schema> notNull = where(branch -> !branch.outline.isOnlyNull());
        return notNull.size() == 1 ? notNull : List.of();
    }

    /** Reports a constant that all branches have, and whose value selects none. Returns whether there is one. */
    private boolean explainWrongTag(JsonNode value, Findings findings) {
        List<Schema> forObjects = where(branch -> value.isObject() && branch.outline.allows(value));
        Optional<String> tag = forObjects.size() < 2
                ? Optional.empty()
                : forObjects.get(0).tags.keySet().stream()
                        .filter(name -> forObjects.stream().noneMatch(branch -> branch.allowsTag(name, value)))
                        .findFirst();
        tag.ifPresent(name -> findings.add(
                name,
                Mistake.Sort.WRONG,
                () -> Wording.oneOfBranches(forObjects.stream()
                        .map(branch -> requireNonNull(branch.tags.get(name)))
                        .toList())));
        return tag.isPresent();
    }

    private List<Schema> where(Predicate<Schema> test) {
        return branches.stream().filter(test).toList();
    }
}
