package org.openapiinterfaces.passes.internal.shared.contract;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.tree.Nodes;

/** What one variant declares in one {@link Branch}: the members that it names, those that it rejects, and its rule for other keys. */
public final class Declared {
    /** What a variant says about the keys that it does not name. */
    public enum Others {
        /** It rejects them, or accepts only null. */
        REJECTED,
        /** It has a schema for them. */
        DESCRIBED,
        /** It has {@code additionalProperties: true}. */
        ACCEPTED,
        /** It says nothing. */
        UNMENTIONED
    }

    private final Branch branch;
    private final DocumentSchemas document;
    private final Set<String> named = new LinkedHashSet<>();
    private final Set<String> rejected = new LinkedHashSet<>();

    /** What each method declares in its branch. */
    public static Map<Method, Declared> in(Map<Method, Branch> branches, DocumentSchemas document) {
        Map<Method, Declared> variants = new EnumMap<>(Method.class);
        branches.forEach(
                (method, branch) -> variants.put(method, new Declared(branch, method == Method.PATCH, document)));
        return variants;
    }

    /** In a patch, a key that can only be null is a member of another alternative. */
    public Declared(Branch branch, boolean isPatch, DocumentSchemas document) {
        this.branch = branch;
        this.document = document;
        for (Source part : branch.parts()) {
            for (Site property : part.schema().child("properties").children()) {
                if (!document.possibleValues(property).types().isEmpty()
                        && !(isPatch && document.allowsOnlyNull(property))) {
                    named.add(property.name());
                } else if (!part.isConditional() && !document.allowsOnlyNull(property)) {
                    rejected.add(property.name());
                }
            }
            named.addAll(Schemas.required(part.node()));
            rejected.addAll(part.isConditional() ? List.of() : NotClauses.rejectedKeys(part.node()));
        }
        named.removeAll(rejected);
    }

    public Branch branch() {
        return branch;
    }

    /** A name in {@code required} counts. */
    public Set<String> named() {
        return named;
    }

    public Set<String> rejected() {
        return rejected;
    }

    /** The members that a request has to send, and its discriminators. */
    List<String> alwaysSent() {
        Set<String> names = new HashSet<>(discriminators());
        branch.parts().stream()
                .filter(part -> !part.isConditional())
                .forEach(part -> names.addAll(document.requiredInRequests(part.schema())));
        return named.stream().filter(names::contains).toList();
    }

    Set<String> discriminators() {
        return branch.parts().stream()
                .filter(part -> !part.isConditional())
                .flatMap(part -> Schemas.discriminatorOf(part.node()).stream())
                .collect(Collectors.toSet());
    }

    boolean requires(String name) {
        return branch.surely(part -> Schemas.required(part).contains(name));
    }

    /** The schemas for a member that it names. */
    public List<Source> schemasFor(String name) {
        List<Source> found = collect(part -> document.index().schemasForProperty(name, part));
        found.removeIf(source -> source.schema().keyword().equals("additionalProperties") && !describesValues(source));
        return found;
    }

    public Set<String> patterns() {
        return branch.parts().stream()
                .flatMap(part -> Nodes.keys(part.node().path("patternProperties")).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    List<Source> schemasForPattern(String pattern) {
        return collect(part -> List.of(part.child("patternProperties").child(pattern)));
    }

    List<Source> schemasForOthers() {
        List<Source> found = rulesForOthers();
        found.removeIf(source -> !describesValues(source));
        return found;
    }

    List<Source> schemasForItem(int position) {
        List<Source> found = collect(part -> List.of(Schemas.schemaForItem(position, part)));
        if (found.stream().allMatch(Source::isConditional)) {
            found.addAll(collect(part -> List.of(part.child("unevaluatedItems"))));
        }
        collect(part -> List.of(part.child("contains")))
                .forEach(contains -> found.add(new Source(contains.schema(), true)));
        return found;
    }

    List<Source> keyRules() {
        return collect(part -> List.of(part.child("propertyNames"))).stream()
                .filter(rule -> !rule.isConditional())
                .toList();
    }

    public Others others() {
        List<Source> rules = rulesForOthers();
        if (rules.stream()
                .anyMatch(rule -> !rule.isConditional() && !rule.node().booleanValue() && !describesValues(rule))) {
            return Others.REJECTED;
        }
        if (rules.stream().anyMatch(this::describesValues)) {
            return Others.DESCRIBED;
        }
        return rules.stream().anyMatch(rule -> rule.node().booleanValue()) ? Others.ACCEPTED : Others.UNMENTIONED;
    }

    public boolean hasProperties() {
        return branch.has("properties") || branch.has("patternProperties");
    }

    /** Whether it says nothing about any member. */
    boolean isFreeForm() {
        return named.isEmpty() && !branch.has("patternProperties") && others() != Others.DESCRIBED;
    }

    /** {@code unevaluatedProperties} applies only where no {@code additionalProperties} does. */
    private List<Source> rulesForOthers() {
        List<Source> rules = collect(part -> List.of(part.child("additionalProperties")));
        if (rules.stream().allMatch(Source::isConditional)) {
            rules.addAll(collect(part -> List.of(part.child("unevaluatedProperties"))));
        }
        return rules;
    }

    private boolean describesValues(Source rule) {
        return rule.node().isObject()
                && !document.allowsOnlyNull(rule.schema())
                && !document.possibleValues(rule.schema()).types().isEmpty();
    }

    private List<Source> collect(Function<Site, List<Site>> inPart) {
        List<Source> found = new ArrayList<>();
        for (Source part : branch.parts()) {
            inPart.apply(part.schema()).stream()
                    .filter(schema ->
                            schema.value().isObject() || schema.value().isBoolean())
                    .map(part::to)
                    .forEach(found::add);
        }
        return found;
    }
}
