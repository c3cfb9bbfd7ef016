package org.openapiinterfaces.server;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** What one variant declares in one {@link Branch}: the members that it names, those that it rejects, and its rule for other keys. */
final class Declared {
    /** What a variant says about the keys that it does not name. */
    enum Others {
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
    private final SchemaCompiler compiler;
    private final Set<String> named = new LinkedHashSet<>();
    private final Set<String> rejected = new LinkedHashSet<>();

    /** In a patch, a key that can only be null is a member of another alternative. */
    Declared(Branch branch, boolean isPatch, SchemaCompiler compiler) {
        this.branch = branch;
        this.compiler = compiler;
        for (Source part : branch.parts()) {
            for (Site property : part.schema().child("properties").children()) {
                if (!compiler.possibleValues(property).types().isEmpty()
                        && !(isPatch && compiler.allowsOnlyNull(property))) {
                    named.add(property.name());
                } else if (!part.isConditional() && !compiler.allowsOnlyNull(property)) {
                    rejected.add(property.name());
                }
            }
            named.addAll(Schemas.required(part.node()));
            rejected.addAll(part.isConditional() ? List.of() : NotClauses.rejectedKeys(part.node()));
        }
        named.removeAll(rejected);
    }

    Branch branch() {
        return branch;
    }

    /** A name in {@code required} counts. */
    Set<String> named() {
        return named;
    }

    Set<String> rejected() {
        return rejected;
    }

    boolean requires(String name) {
        return branch.surely(part -> Schemas.required(part).contains(name));
    }

    /** The schemas for a member that it names. */
    List<Source> schemasFor(String name) {
        List<Source> found = collect(part -> compiler.index().schemasForProperty(name, part));
        found.removeIf(source -> source.schema().keyword().equals("additionalProperties") && !describesValues(source));
        return found;
    }

    Set<String> patterns() {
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

    Others others() {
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

    /** Whether it declares its other keys, and has write-only properties. */
    boolean isDerivedOpenRequest() {
        return (others() == Others.DESCRIBED || others() == Others.ACCEPTED || branch.has("patternProperties"))
                && named.stream()
                        .flatMap(name -> schemasFor(name).stream())
                        .anyMatch(source -> compiler.index().isWriteOnly(source.schema()));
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
                && !compiler.allowsOnlyNull(rule.schema())
                && !compiler.possibleValues(rule.schema()).types().isEmpty();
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
