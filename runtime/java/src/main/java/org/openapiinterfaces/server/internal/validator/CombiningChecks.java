package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.server.internal.json.Field;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.Mistake;

/** Reads the keywords that apply other schemas to the same value: references, {@code allOf}, unions, conditions and {@code not}. */
final class CombiningChecks {
    private CombiningChecks() {}

    static void add(Schema schema, SchemaReader reader) {
        Field written = schema.written;
        written.optional("$ref").map(reader::target).ifPresent(target -> {
            schema.forSameValue.add(target);
            schema.parts.add(target);
            schema.checks.add(always(target));
        });
        for (String keyword : List.of("oneOf", "anyOf")) {
            written.optional(keyword)
                    .map(list -> list.items(branch -> reader.beside(schema, branch)))
                    .ifPresent(branches -> {
                        schema.unions.add(branches);
                        schema.checks.add(new UnionCheck(schema, branches, keyword.equals("oneOf")));
                    });
        }
        List<Schema> allOf = written.list("allOf", part -> reader.beside(schema, part));
        schema.parts.addAll(allOf);
        addAllOf(allOf, schema);
        written.optional("if")
                .ifPresent(condition -> schema.checks.add(conditional(
                        reader.beside(schema, condition),
                        written.optional("then").map(then -> reader.beside(schema, then)),
                        written.optional("else").map(otherwise -> reader.beside(schema, otherwise)))));
        written.optional("not").ifPresent(rejected -> schema.checks.add(not(reader.beside(schema, rejected), schema)));
    }

    static Schema.Check always(Schema schema) {
        return (value, findings, validation) -> findings.adopt(validation.apply(schema, value, findings));
    }

    /** A discriminator is written as one {@code if} for each alternative. Those are looked up by its value, since there can be hundreds. */
    private static void addAllOf(List<Schema> parts, Schema schema) {
        Map<String, Map<Object, Set<Schema>>> byTag = new LinkedHashMap<>();
        for (Schema part : parts) {
            JsonNode condition = part.written.value().path("if");
            String name = condition.path("required").path(0).asText();
            JsonNode values = condition.path("properties").path(name).path("enum");
            if (part.written.value().size() == 2
                    && part.written.value().has("then")
                    && condition.path("type").asText().equals("object")
                    && condition.has("required")
                    && values.isArray()) {
                Map<Object, Set<Schema>> byValue = byTag.computeIfAbsent(name, unused -> new HashMap<>());
                values.forEach(
                        tag -> byValue.computeIfAbsent(JsonEquality.keyOfScalar(tag), unused -> new LinkedHashSet<>())
                                .add(part));
            } else {
                schema.checks.add(always(part));
            }
        }
        byTag.forEach((name, byValue) -> schema.checks.add((value, findings, validation) -> byValue.getOrDefault(
                        JsonEquality.keyOfScalar(value.path(name)), Set.of())
                .forEach(part -> findings.adopt(validation.apply(part, value, findings)))));
    }

    private static Schema.Check conditional(Schema condition, Optional<Schema> then, Optional<Schema> otherwise) {
        return (value, findings, validation) -> {
            Findings test = validation.test(condition, value);
            if (test.isValid()) {
                findings.adopt(test);
            }
            (test.isValid() ? then : otherwise)
                    .ifPresent(schema -> findings.adopt(validation.apply(schema, value, findings)));
        };
    }

    /** An open object rejects particular keys with {@code not}, and then the mistake is at those keys. */
    private static Schema.Check not(Schema rejected, Schema schema) {
        return (value, findings, validation) -> {
            if (!validation.accepts(rejected, value)) {
                return;
            }
            boolean isExplained = false;
            for (Schema clause : rejected.unions.size() == 1 && rejected.checks.size() == 1
                    ? rejected.unions.get(0)
                    : List.of(rejected)) {
                isExplained |= findings.keepsMistakes()
                        && validation.accepts(clause, value)
                        && explainAtKey(clause, value, findings);
            }
            if (rejected.checks.isEmpty()) {
                findings.unexpected(null);
            } else if (!isExplained) {
                ValueChecks.reject(value, schema, () -> "has a value that is not allowed", findings);
            }
        };
    }

    /** Returns whether a clause that matches is only about one key: that it is there, or that it is null. */
    private static boolean explainAtKey(Schema clause, JsonNode value, Findings findings) {
        JsonNode written = clause.written.value();
        String key = written.path("required").path(0).asText();
        int otherKeywords = written.size() - (written.has("type") ? 2 : 1);
        if (written.path("required").size() != 1 || !value.has(key)) {
            return false;
        } else if (otherKeywords == 0) {
            findings.unexpected(key);
            return true;
        } else if (otherKeywords == 1
                && clause.properties.keySet().equals(Set.of(key))
                && value.get(key).isNull()) {
            findings.add(key, Mistake.Sort.WRONG, () -> Wording.NOT_NULL);
            return true;
        }
        return false;
    }
}
