package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;
import org.openapiinterfaces.tree.Nodes;

/** Compiles the keywords about the properties of an object. */
final class ObjectChecks {
    private ObjectChecks() {}

    static void add(Site schema, SchemaCompiler compiler, List<CompiledSchema.Check> checks) {
        if (Stream.of("properties", "patternProperties", "additionalProperties").anyMatch(schema.value()::has)) {
            checks.add(properties(schema, compiler));
        }
        compiler.under("propertyNames", schema)
                .ifPresent(names -> checks.add((value, findings, validation) -> Nodes.keys(value).stream()
                        .filter(key -> !validation
                                .validate(names, TextNode.valueOf(key))
                                .isValid())
                        .forEach(findings::unexpected)));
        List<String> required = compiler.requiredInRequests(schema);
        if (!required.isEmpty()) {
            checks.add(required(required));
        }
        for (String keyword : List.of("dependentRequired", "dependentSchemas", "dependencies")) {
            schema.value().path(keyword).forEachEntry((trigger, rule) -> {
                CompiledSchema.Check check = rule.isArray()
                        ? required(Nodes.textsIn(rule))
                        : CombiningChecks.always(
                                compiler.of(schema.child(keyword).child(trigger)));
                checks.add((value, findings, validation) -> {
                    if (value.has(trigger)) {
                        check.run(value, findings, validation);
                    }
                });
            });
        }
    }

    private static CompiledSchema.Check properties(Site schema, SchemaCompiler compiler) {
        Map<String, CompiledSchema> named = new HashMap<>();
        schema.child("properties").children().forEach(property -> named.put(property.name(), compiler.of(property)));
        Map<EcmaPattern, CompiledSchema> byPattern = new LinkedHashMap<>();
        schema.child("patternProperties")
                .children()
                .forEach(property -> byPattern.put(compiler.pattern(property.name()), compiler.of(property)));
        CompiledSchema additional =
                compiler.under("additionalProperties", schema).orElse(null);
        boolean notesEvaluated = compiler.isSeenByUnevaluated(schema);
        return (value, findings, validation) -> {
            int position = 0;
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                validation.spend(1);
                String key = member.getKey();
                boolean isEvaluated = checkMember(member, named.get(key), findings, validation);
                for (Map.Entry<EcmaPattern, CompiledSchema> pattern : byPattern.entrySet()) {
                    isEvaluated |= validation.finds(pattern.getKey(), key)
                            && checkMember(member, pattern.getValue(), findings, validation);
                }
                isEvaluated = isEvaluated || checkMember(member, additional, findings, validation);
                if (isEvaluated && notesEvaluated) {
                    findings.evaluated().set(position);
                }
                position++;
            }
        };
    }

    /** Returns whether there is a schema. */
    private static boolean checkMember(
            Map.Entry<String, JsonNode> member,
            @Nullable CompiledSchema schema,
            Findings findings,
            Validation validation) {
        if (schema != null) {
            findings.adoptAt(member.getKey(), validation.validate(schema, member.getValue()));
        }
        return schema != null;
    }

    private static CompiledSchema.Check required(List<String> names) {
        return (value, findings, validation) -> {
            for (String name : value.isObject() ? names : List.<String>of()) {
                if (!value.has(name)) {
                    findings.missing(name);
                }
            }
        };
    }

    /** It has to come after all the other checks of its schema. */
    static CompiledSchema.Check unevaluated(CompiledSchema schema) {
        return (value, findings, validation) -> {
            int position = 0;
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                validation.spend(1);
                if (!findings.evaluated().get(position)) {
                    checkMember(member, schema, findings, validation);
                }
                findings.evaluated().set(position++);
            }
        };
    }
}
