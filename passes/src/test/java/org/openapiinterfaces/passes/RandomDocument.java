package org.openapiinterfaces.passes;

import static org.openapiinterfaces.passes.Shape.pick;
import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A random plain document in two files, with `$id`, `$defs`, anchors, flags, unions and `not`. The property `r` is
 * read-only and `w` write-only wherever they are declared, but any schema may require them.
 */
final class RandomDocument {
    private static final List<String> LEAVES = List.of(
            "{}",
            "{'type': 'string'}",
            "{'type': 'object'}",
            "{'enum': ['a', 1]}",
            "{'oneOf': [{'const': 'a', 'title': 'A'}, {'const': 1, 'title': 'One'}]}");
    private static final List<String> FLAGGED =
            List.of("{'type': 'string', '%s': true}", "{'anyOf': [{'type': 'string', '%s': true}, {'type': 'null'}]}");

    final JsonNode entry;
    final JsonNode other;
    private final Random random;

    RandomDocument(Random random) {
        this.random = random;
        other = json("{'$defs': {'X': %s, 'Y': {'$anchor': 'y', 'allOf': [%s]}}}"
                .formatted(schema(1, List.of()), schema(2, List.of("#/$defs/X"))));
        String leaf = "{'$id': 'https://example.com/s/leaf', 'allOf': [%s]}".formatted(schema(1, List.of()));
        String resource = "{'$id': 'https://example.com/s/t/resource', '$defs': {'d': %s}, 'allOf': [%s]}"
                .formatted(schema(1, List.of("../leaf")), schema(2, List.of("#/$defs/d", "../leaf")));
        List<String> targets = new ArrayList<>(List.of(
                "parts/other.json#/$defs/X",
                "parts/other.json#y",
                "https://example.com/s/t/resource",
                "https://example.com/s/t/resource#/$defs/d",
                "#/components/schemas/Leaf",
                "#/components/schemas/Ink/oneOf/1",
                "#/components/schemas/Ink"));
        String shared = schema(2, targets);
        targets.addAll(List.of(
                "#/components/schemas/Shared", "#/components/schemas/Shared", "api.json#/components/schemas/Shared"));
        String body = "{'content': {'application/json': {'schema': {'$ref': '#/components/schemas/Root'}}}}";
        entry = json("""
                {'openapi': '3.1.0', 'paths': {'/a': {'post': {'requestBody': %s, 'responses': {'200': %s}}}},
                 'components': {'schemas': {'Leaf': %s, 'Resource': %s, 'Ink': %s, 'Shared': %s, 'Root': %s}}}
                """.formatted(body, body, leaf, resource, LEAVES.get(4), shared, schema(3, targets)));
    }

    private String schema(int depth, List<String> targets) {
        Supplier<String> inner = () -> schema(depth - 1, targets);
        return switch (depth == 0 ? random.nextInt(4) : 1 + random.nextInt(13)) {
            case 0 -> pick(random, LEAVES);
            case 1, 2 -> targets.isEmpty() ? flagged("") : "{'$ref': '%s'}".formatted(pick(random, targets));
            case 3 -> flagged("");
            case 4, 5 -> flagged(", 'a': " + inner.get());
            case 6 -> "{'properties': {'a': %s}, 'required': [%s]}".formatted(inner.get(), required());
            case 7 -> "{'items': %s}".formatted(inner.get());
            case 8, 9 -> "{'allOf': [%s, %s]}".formatted(inner.get(), inner.get());
            case 10 -> "{'%s': [%s, %s]}".formatted(pick(random, List.of("oneOf", "anyOf")), inner.get(), inner.get());
            case 11 ->
                "{'if': {'required': [%s]}, 'then': %s, 'else': %s, 'allOf': [%s]}"
                        .formatted(required(), inner.get(), inner.get(), flagged(""));
            case 12 -> "{'type': 'array', 'uniqueItems': true, 'items': %s}".formatted(inner.get());
            default -> "{'not': {'type': 'object', 'required': ['b']}, 'allOf': [%s]}".formatted(inner.get());
        };
    }

    private String flagged(String more) {
        String property = random.nextBoolean()
                ? "'r': " + pick(random, FLAGGED).formatted("readOnly")
                : "'w': " + pick(random, FLAGGED).formatted("writeOnly");
        return "{'properties': {%s%s}, 'required': [%s]}".formatted(property, more, required());
    }

    private String required() {
        return pick(random, List.of("", "", "'r'", "'w'", "'a'", "'b'"));
    }

    JsonNode value(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(8);
        if (kind == 0) {
            return json(pick(random, List.of("'a'", "'b'", "1", "{}")));
        }
        if (kind == 1) {
            return Validators.JSON.createArrayNode().add(value(depth - 1)).add(value(depth - 1));
        }
        ObjectNode object = Validators.JSON.createObjectNode();
        Stream.of("r", "w", "b")
                .filter(key -> random.nextInt(3) > (key.equals("b") ? 1 : 0))
                .forEach(key -> object.put(key, "x"));
        return random.nextBoolean() ? object : object.set("a", value(depth - 1));
    }
}
