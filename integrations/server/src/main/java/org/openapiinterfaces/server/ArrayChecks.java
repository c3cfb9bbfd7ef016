package org.openapiinterfaces.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Compiles the keywords about the items of an array. */
final class ArrayChecks {
    private ArrayChecks() {}

    static void add(Site schema, SchemaCompiler compiler, List<CompiledSchema.Check> checks) {
        if (schema.value().has("items") || schema.value().has("prefixItems")) {
            checks.add(items(schema, compiler));
        }
        compiler.under("contains", schema).ifPresent(contains -> checks.add(contains(contains, schema.value())));
        if (schema.value().path("uniqueItems").booleanValue()) {
            checks.add(ArrayChecks::checkUnique);
        }
    }

    private static CompiledSchema.Check items(Site schema, SchemaCompiler compiler) {
        List<CompiledSchema> tuple = IntStream.range(0, Schemas.tupleSize(schema.value()))
                .mapToObj(i -> compiler.of(Schemas.schemaForItem(i, schema)))
                .toList();
        Site rest = Schemas.schemaForItem(tuple.size(), schema);
        CompiledSchema others =
                rest.value().isMissingNode() || Schemas.isFalse(rest.value()) ? null : compiler.of(rest);
        boolean notesEvaluated = compiler.isSeenByUnevaluated(schema);
        return (value, findings, validation) -> {
            int described = !value.isArray() ? 0 : others == null ? Math.min(tuple.size(), value.size()) : value.size();
            for (int i = 0; i < described; i++) {
                checkItem(value, i, i < tuple.size() ? tuple.get(i) : requireNonNull(others), findings, validation);
            }
            if (notesEvaluated) {
                findings.evaluated().set(0, described);
            }
            if (value.isArray() && value.size() > described && Schemas.isFalse(rest.value())) {
                findings.wrong(() -> "has too many items");
            }
        };
    }

    private static void checkItem(
            JsonNode array, int position, CompiledSchema schema, Findings findings, Validation validation) {
        Findings inItem = validation.validate(schema, array.get(position));
        if (!inItem.isValid()) {
            findings.adoptAt(Integer.toString(position), inItem);
        }
    }

    private static CompiledSchema.Check contains(CompiledSchema wanted, JsonNode schema) {
        double least = schema.path("minContains").asDouble(1);
        double most = schema.path("maxContains").asDouble(Double.POSITIVE_INFINITY);
        return (value, findings, validation) -> {
            int count = 0;
            for (int i = 0; value.isArray() && i < value.size(); i++) {
                if (validation.validate(wanted, value.get(i)).isValid()) {
                    findings.evaluated().set(i);
                    count++;
                }
            }
            if (value.isArray() && (count < least || count > most)) {
                findings.wrong(() -> "has the wrong number of items of a certain kind");
            }
        };
    }

    private static void checkUnique(JsonNode value, Findings findings, Validation validation) {
        Set<String> seen = new HashSet<>();
        validation.spend(value.size());
        if (value.isArray()
                && !value.valueStream()
                        .allMatch(item -> seen.add(validation.equality().keyOf(item)))) {
            findings.wrong(() -> "must not hold the same item twice");
        }
    }

    /** It has to come after all the other checks of its schema. */
    static CompiledSchema.Check unevaluated(CompiledSchema schema) {
        return (value, findings, validation) -> {
            for (int i = 0; value.isArray() && i < value.size(); i++) {
                validation.spend(1);
                if (!findings.evaluated().get(i)) {
                    checkItem(value, i, schema, findings, validation);
                }
                findings.evaluated().set(i);
            }
        };
    }
}
