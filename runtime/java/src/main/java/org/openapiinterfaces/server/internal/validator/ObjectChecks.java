package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.server.internal.json.Field;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/** Reads the keywords about the properties of an object. */
final class ObjectChecks {
    private ObjectChecks() {}

    static void add(Schema schema, SchemaReader reader) {
        Field written = schema.written;
        schema.properties.putAll(written.map("properties", reader::inner));
        Map<EcmaPattern, Schema> byPattern = new LinkedHashMap<>();
        written.map("patternProperties", reader::inner)
                .forEach((pattern, matching) -> byPattern.put(reader.pattern(pattern, written), matching));
        Schema additional =
                written.optional("additionalProperties").map(reader::inner).orElse(null);
        if (!schema.properties.isEmpty() || !byPattern.isEmpty() || additional != null) {
            schema.checks.add(properties(schema, byPattern, additional));
        }
        written.optional("propertyNames")
                .map(reader::inner)
                .ifPresent(names ->
                        schema.checks.add((value, findings, validation) -> value.forEachEntry((key, held) -> {
                            if (!validation.accepts(names, TextNode.valueOf(key))) {
                                findings.unexpected(key);
                            }
                        })));
        written.optional("required").map(ObjectChecks::required).ifPresent(schema.checks::add);
        written.map("dependentRequired", ObjectChecks::required)
                .forEach((trigger, check) -> addIfPresent(trigger, check, schema));
        written.map("dependentSchemas", rule -> CombiningChecks.always(reader.beside(schema, rule)))
                .forEach((trigger, check) -> addIfPresent(trigger, check, schema));
    }

    private static void addIfPresent(String trigger, Schema.Check check, Schema schema) {
        schema.checks.add((value, findings, validation) -> {
            if (value.has(trigger)) {
                check.run(value, findings, validation);
            }
        });
    }

    private static Schema.Check properties(
            Schema schema, Map<EcmaPattern, Schema> byPattern, @Nullable Schema additional) {
        return (value, findings, validation) -> {
            int position = 0;
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                if (findings.isComplete()) {
                    return;
                }
                validation.spend(1);
                boolean isEvaluated = checkMember(member, schema.properties.get(member.getKey()), findings, validation);
                for (Map.Entry<EcmaPattern, Schema> pattern : byPattern.entrySet()) {
                    isEvaluated |= validation.finds(pattern.getKey(), member.getKey())
                            && checkMember(member, pattern.getValue(), findings, validation);
                }
                isEvaluated = isEvaluated || checkMember(member, additional, findings, validation);
                if (isEvaluated && schema.notesEvaluated) {
                    findings.evaluated().set(position);
                }
                position++;
            }
        };
    }

    /** Returns whether there is a schema. */
    private static boolean checkMember(
            Map.Entry<String, JsonNode> member, @Nullable Schema schema, Findings findings, Validation validation) {
        if (schema != null) {
            findings.adoptAt(member.getKey(), validation.apply(schema, member.getValue(), findings));
        }
        return schema != null;
    }

    private static Schema.Check required(Field written) {
        List<String> names = written.items(Field::text);
        return (value, findings, validation) -> {
            for (int i = 0; value.isObject() && i < names.size() && !findings.isComplete(); i++) {
                validation.spend(1);
                if (!value.has(names.get(i))) {
                    findings.missing(names.get(i));
                }
            }
        };
    }

    static void addUnevaluated(Schema schema, Schema rest) {
        schema.notesEvaluated = true;
        schema.checks.add((value, findings, validation) -> {
            int position = 0;
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                validation.spend(1);
                if (!findings.isComplete() && !findings.evaluated().get(position)) {
                    checkMember(member, rest, findings, validation);
                }
                findings.evaluated().set(position++);
            }
        });
    }
}
