package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.server.internal.json.Field;

/** Reads the keywords about the items of an array. */
final class ArrayChecks {
    private static final int COST_OF_COMPARING = 10;

    private ArrayChecks() {}

    static void add(Schema schema, SchemaReader reader) {
        Field written = schema.written;
        List<Schema> tuple = written.list("prefixItems", reader::inner);
        Optional<Schema> rest = written.optional("items").map(reader::inner);
        if (!tuple.isEmpty() || rest.isPresent()) {
            schema.checks.add(items(schema, tuple, rest));
        }
        written.optional("contains").ifPresent(wanted -> schema.checks.add(contains(schema, reader.inner(wanted))));
        if (written.flag("uniqueItems")) {
            schema.checks.add(ArrayChecks::checkUnique);
        }
    }

    private static Schema.Check items(Schema schema, List<Schema> tuple, Optional<Schema> rest) {
        boolean isClosed = schema.written.value().path("items").equals(BooleanNode.FALSE);
        return (value, findings, validation) -> {
            int described = !value.isArray()
                    ? 0
                    : rest.isEmpty() || isClosed ? Math.min(tuple.size(), value.size()) : value.size();
            for (int i = 0; i < described && !findings.isComplete(); i++) {
                checkItem(value, i, i < tuple.size() ? tuple.get(i) : rest.orElseThrow(), findings, validation);
            }
            if (schema.notesEvaluated) {
                findings.evaluated().set(0, described);
            }
            if (isClosed && value.isArray() && value.size() > described) {
                findings.wrong(() -> "has too many items");
            }
        };
    }

    private static void checkItem(
            JsonNode array, int position, Schema schema, Findings findings, Validation validation) {
        Findings inItem = validation.apply(schema, array.get(position), findings);
        if (!inItem.isValid()) {
            findings.adoptAt(Integer.toString(position), inItem);
        }
    }

    private static Schema.Check contains(Schema schema, Schema wanted) {
        double least = schema.written
                .optional("minContains")
                .map(limit -> limit.number().doubleValue())
                .orElse(1.0);
        double most = schema.written
                .optional("maxContains")
                .map(limit -> limit.number().doubleValue())
                .orElse(Double.POSITIVE_INFINITY);
        return (value, findings, validation) -> {
            int count = 0;
            for (int i = 0; value.isArray() && i < value.size(); i++) {
                if (validation.accepts(wanted, value.get(i))) {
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
        value.forEach(item -> validation.spend(
                COST_OF_COMPARING + (item.isTextual() ? item.textValue().length() / 16 : 0)));
        if (value.isArray()
                && !value.valueStream()
                        .allMatch(item -> seen.add(validation.equality().keyOf(item)))) {
            findings.wrong(() -> "must not hold the same item twice");
        }
    }

    static void addUnevaluated(Schema schema, Schema rest) {
        schema.notesEvaluated = true;
        schema.checks.add((value, findings, validation) -> {
            for (int i = 0; value.isArray() && i < value.size() && !findings.isComplete(); i++) {
                validation.spend(1);
                if (!findings.evaluated().get(i)) {
                    checkItem(value, i, rest, findings, validation);
                }
                findings.evaluated().set(i);
            }
        });
    }
}
