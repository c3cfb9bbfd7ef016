package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Discriminators;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Compiles the keywords that apply other schemas to the same value: references, {@code allOf}, unions, conditions and {@code not}. */
final class CombiningChecks {
    private CombiningChecks() {}

    static void add(Site schema, SchemaCompiler compiler, List<CompiledSchema.Check> checks) {
        SchemaIndex index = compiler.index();
        List<CompiledSchema.Check> others = new ArrayList<>();
        index.target(schema)
                .map(compiler::of)
                .ifPresent(target ->
                        others.add((value, findings, validation) -> findings.adopt(validation.follow(target, value))));
        Keywords.ALTERNATIVES.stream()
                .filter(schema.value()::has)
                .forEach(keyword -> others.add(new UnionCheck(schema, keyword, compiler)));
        for (CompiledSchema.Check check : others) {
            checks.add(
                    !compiler.letsNullPast(schema)
                            ? check
                            : (value, findings, validation) -> {
                                if (!value.isNull()) {
                                    check.run(value, findings, validation);
                                }
                            });
        }
        schema.child("allOf").children().forEach(branch -> checks.add(always(compiler.of(branch))));
        if (Schemas.branches(schema).isEmpty()) {
            Schemas.discriminatorOf(schema.value()).ifPresent(name -> checks.add(subtype(name, schema, compiler)));
        }
        compiler.under("if", schema)
                .ifPresent(condition -> checks.add(
                        conditional(condition, compiler.under("then", schema), compiler.under("else", schema))));
        compiler.under("not", schema)
                .ifPresent(rejected -> checks.add(not(rejected, schema.value(), compiler.allowsOnlyNull(schema))));
    }

    static CompiledSchema.Check always(CompiledSchema schema) {
        return (value, findings, validation) -> findings.adopt(validation.validate(schema, value));
    }

    /** A base that has a discriminator also validates a value against the subtype that it names. */
    private static CompiledSchema.Check subtype(String discriminator, Site base, SchemaCompiler compiler) {
        Discriminators discriminators = compiler.index().discriminators();
        Map<String, CompiledSchema> subtypes = new HashMap<>();
        // A subtype whose name is not the value that it lists is selected by that value, unless another lists it too.
        Map<String, Set<CompiledSchema>> byListedValue = new HashMap<>();
        discriminators.byValue(base).forEach((tag, subtype) -> {
            subtypes.put(tag, compiler.of(subtype));
            Optional.ofNullable(compiler.tagsIn(compiler.index().parts(subtype)).get(discriminator))
                    .flatMap(PossibleValues::listed)
                    .filter(values -> values.stream().map(JsonNode::asText).noneMatch(tag::equals))
                    .ifPresent(values -> values.forEach(value -> byListedValue
                            .computeIfAbsent(value.asText(), unused -> new HashSet<>())
                            .add(compiler.of(subtype))));
        });
        byListedValue.forEach((tag, listing) -> {
            if (listing.size() == 1) {
                subtypes.putIfAbsent(tag, listing.iterator().next());
            }
        });
        CompiledSchema fallback =
                discriminators.fallback(base).map(compiler::of).orElse(null);
        return (value, findings, validation) -> {
            CompiledSchema subtype = value.hasNonNull(discriminator)
                    ? subtypes.getOrDefault(
                            PossibleValues.comparable(value.get(discriminator)).asText(), fallback)
                    : value.isObject() ? fallback : null;
            if (subtype != null) {
                findings.adopt(validation.follow(subtype, value));
            }
        };
    }

    private static CompiledSchema.Check conditional(
            CompiledSchema condition, Optional<CompiledSchema> then, Optional<CompiledSchema> otherwise) {
        return (value, findings, validation) -> {
            Findings test = validation.validate(condition, value);
            if (test.isValid()) {
                findings.adopt(test);
            }
            (test.isValid() ? then : otherwise).ifPresent(schema -> findings.adopt(validation.validate(schema, value)));
        };
    }

    /** An open object rejects particular keys with {@code not}, and then the mistake is at those keys. */
    private static CompiledSchema.Check not(CompiledSchema rejected, JsonNode schema, boolean allowsOnlyNull) {
        List<String> rejectedKeys = NotClauses.rejectedKeys(schema);
        List<String> neverNullKeys = NotClauses.neverNullKeys(schema);
        return (value, findings, validation) -> {
            if (!validation.validate(rejected, value).isValid()) {
                return;
            }
            List<String> sent = rejectedKeys.stream().filter(value::has).toList();
            List<String> cleared = neverNullKeys.stream()
                    .filter(key -> value.path(key).isNull())
                    .toList();
            sent.forEach(findings::unexpected);
            cleared.forEach(key -> findings.add(key, Findings.Sort.WRONG, () -> Wording.NOT_NULL));
            if (schema.get("not").isEmpty()) {
                findings.unexpected(null);
            } else if (sent.isEmpty() && cleared.isEmpty()) {
                ValueChecks.reject(value, allowsOnlyNull, () -> "has a value that is not allowed", findings);
            }
        };
    }
}
