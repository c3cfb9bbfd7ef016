package org.openapiinterfaces.passes;

import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.openapiinterfaces.tree.Nodes;

/**
 * A random schema in which some properties have a flag, an example of it, and that example as it should be without those properties.
 * The same few names are flagged in one place and not in another, so no name can be removed by its spelling.
 */
final class RandomExample {
    record Sample(ObjectNode schema, JsonNode value, JsonNode filtered) {}

    private static final List<String> NAMES = List.of("a", "b", "c", "d");

    /** A value for each keyword that holds no schema. None of them changes what is removed. */
    static final JsonNode OTHER_KEYWORDS = json("""
            {'$schema': 'https://json-schema.org/draft/2020-12/schema', 'nullable': false, 'format': 'f', 'minLength': 1, 'maxLength': 9,
             'pattern': '^x', 'contentEncoding': 'utf-8', 'contentMediaType': 'text/plain', 'multipleOf': 2, 'minimum': 1,
             'exclusiveMinimum': 0, 'maximum': 8, 'exclusiveMaximum': 9, 'minContains': 0, 'maxContains': 9, 'minItems': 0, 'maxItems': 9,
             'uniqueItems': false, 'required': ['absent'], 'minProperties': 0, 'maxProperties': 9, 'dependentRequired': {'a': ['absent']},
             'title': 'T', 'description': 'D', 'deprecated': true, 'readOnly': false, 'writeOnly': false, 'externalDocs': {'url': 'u'},
             'xml': {'name': 'n'}, '$comment': 'C', 'type': 'object', '$id': 'urn:example:'}
            """);

    /** The keywords that {@link #object} and {@link #carriers} write besides the one that a carrier is named after. */
    static final Set<String> ALSO_WRITTEN =
            Set.of("$anchor", "$dynamicAnchor", "const", "enum", "default", "example", "examples");

    /** For each keyword that leads to a schema, a way to put a sample behind it. */
    final Map<String, UnaryOperator<Sample>> carriers = new LinkedHashMap<>();

    final ObjectNode components = node();
    private final Random random;
    private final String flag;
    private int count;

    RandomExample(Random random, String flag) {
        this.random = random;
        this.flag = flag;
        for (String keyword : List.of("additionalProperties", "unevaluatedProperties")) {
            carriers.put(
                    keyword, inner -> inObject(inner, "other", "{'properties': {'named': {}}, '" + keyword + "': %s}"));
        }
        for (String keyword : List.of("items", "unevaluatedItems", "contains")) {
            carriers.put(keyword, inner -> inArray(inner, 0, "{'" + keyword + "': %s}"));
        }
        for (String keyword : List.of("dependentSchemas", "dependencies")) {
            carriers.put(
                    keyword,
                    inner -> same(inObject(inner, "k", "{'properties': {'k': %s}}"), "{'" + keyword + "': {'k': %s}}"));
        }
        for (String keyword : List.of("oneOf", "anyOf")) {
            carriers.put(
                    keyword,
                    inner -> same(
                            tagged(inner), "{'" + keyword + "': [" + decoy("other") + ", %s, {'type': 'integer'}]}"));
        }
        for (String keyword : List.of("$defs", "definitions")) {
            carriers.put(keyword, inner -> {
                String name = component(json("{'" + keyword + "': {'d': " + inner.schema() + "}}"));
                return same(inner, "{'$ref': '#/components/schemas/" + name + "/" + keyword + "/d'}");
            });
        }
        carriers.put("properties", inner -> inObject(inner, "k", "{'properties': {'k': %s}}"));
        carriers.put(
                "patternProperties",
                inner -> inObject(
                        inner,
                        "ké",
                        "{'patternProperties': {'^k': {}, '^\\\\p{Letter}+$': %s, '^z': " + flagged() + "}}"));
        carriers.put(
                "propertyNames",
                inner -> inObject(inner, "k", "{'propertyNames': {'enum': ['k']}, 'properties': {'k': %s}}"));
        carriers.put("prefixItems", inner -> inArray(inner, 1, "{'prefixItems': [{}, %s]}"));
        carriers.put("additionalItems", inner -> inArray(inner, 1, "{'items': [{}], 'additionalItems': %s}"));
        carriers.put("allOf", inner -> same(inner, "{'allOf': [{'title': 'T'}, %s]}"));
        carriers.put(
                "if",
                inner -> same(
                        inner,
                        flag.startsWith("x-")
                                ? "{'if': {}, 'allOf': [%s]}"
                                : "{'if': " + inner.schema().toString().replace("default", "example") + "}"));
        carriers.put(
                "then",
                inner -> same(
                        tagged(inner),
                        "{'if': {'properties': {'kind': {'const': 'it'}}}, 'then': %s, 'else': " + decoy("it") + "}"));
        carriers.put(
                "else",
                inner -> same(
                        tagged(inner),
                        "{'if': {'properties': {'kind': {'enum': ['other']}}}, 'then': " + decoy("it")
                                + ", 'else': %s}"));
        carriers.put(
                "not",
                inner -> same(inner, "{'not': {'type': 'boolean', 'allOf': [" + decoy("it") + "]}, 'allOf': [%s]}"));
        carriers.put("discriminator", inner -> {
            Sample tagged = tagged(inner);
            String mapping =
                    "{'it': '" + component(tagged.schema()) + "', 'other': '" + component(json(decoy("it"))) + "'}";
            return same(tagged, "{'discriminator': {'propertyName': 'kind', 'mapping': " + mapping + "}}");
        });
        carriers.put(
                "$ref", inner -> same(inner, "{'$ref': '#/components/schemas/" + component(inner.schema()) + "'}"));
        carriers.put("$dynamicRef", inner -> {
            String anchor = "a" + count++;
            component(json("{'$dynamicAnchor': '" + anchor + "', '$anchor': 'b" + anchor + "', 'allOf': ["
                    + inner.schema() + "]}"));
            return same(inner, "{'$dynamicRef': '#" + anchor + "'}");
        });
        carriers.put(
                "$recursiveRef",
                inner -> same(inner, "{'$recursiveRef': '#/components/schemas/" + component(inner.schema()) + "'}"));
        carriers.put(
                "contentSchema",
                inner -> new Sample(
                        node().set("contentSchema", inner.schema()),
                        TextNode.valueOf(inner.value().toString()),
                        TextNode.valueOf(inner.filtered().toString())));
    }

    Sample sample(int depth) {
        return depth == 0 || random.nextInt(4) == 0
                ? object(depth)
                : pick(List.copyOf(carriers.values())).apply(sample(depth - 1));
    }

    private Sample object(int depth) {
        ObjectNode schema = node();
        ObjectNode value = node();
        ObjectNode filtered = node();
        for (String name : NAMES) {
            boolean isFlagged = random.nextInt(3) == 0;
            JsonNode text = TextNode.valueOf((isFlagged ? "SECRET" : "v") + count++);
            Sample held = !isFlagged && depth > 0 && random.nextInt(4) == 0
                    ? sample(depth - 1)
                    : new Sample(node().put("type", "string"), text, text);
            if (isFlagged) {
                held = flag(held);
            } else {
                filtered.set(name, held.filtered());
            }
            schema.withObjectProperty("properties").set(name, held.schema());
            value.set(name, held.value());
        }
        String keyword = pick(Nodes.keys(OTHER_KEYWORDS));
        // A pointer below an `$id` would start from there.
        if (!keyword.equals("$id")) {
            schema.set(keyword, OTHER_KEYWORDS.get(keyword));
        } else if (!schema.toString().matches(".*(#|mapping).*")) {
            schema.put(keyword, OTHER_KEYWORDS.get(keyword).asText() + count++);
        }
        switch (random.nextInt(8)) {
            case 0, 1 -> schema.set(pick(List.of("example", "default", "x-example")), value);
            case 2 -> schema.putArray(pick(List.of("examples", "x-examples"))).add(value);
            default -> {}
        }
        return new Sample(schema, value, filtered);
    }

    /** The ways in which authors flag a property. */
    private Sample flag(Sample text) {
        return switch (random.nextInt(5)) {
            case 0 -> same(text, "{'$ref': '#/components/schemas/" + component(json(flagged())) + "'}");
            case 1 -> same(text, "{'allOf': [%s, {'description': 'D', '" + flag + "': true}]}");
            case 2 -> inArray(text, 0, "{'type': 'array', 'items': " + flagged() + "}");
            case 3 -> inObject(text, "k", "{'additionalProperties': " + flagged() + "}");
            default -> same(text, flagged());
        };
    }

    private String flagged() {
        return "{'type': 'string', '" + flag + "': true}";
    }

    /** A schema that does not describe the value. If it were applied, the property {@code k} would be lost. */
    private String decoy(String kind) {
        return "{'properties': {'kind': {'const': '" + kind + "'}, 'k': {'" + flag + "': true}}}";
    }

    private static Sample tagged(Sample inner) {
        Sample sample = inObject(inner, "k", "{'properties': {'kind': {'const': 'it'}, 'k': %s}}");
        Stream.of(sample.value(), sample.filtered()).forEach(value -> ((ObjectNode) value).put("kind", "it"));
        return sample;
    }

    private static Sample same(Sample inner, String schema) {
        return new Sample((ObjectNode) json(schema.formatted(inner.schema())), inner.value(), inner.filtered());
    }

    private static Sample inObject(Sample inner, String key, String schema) {
        return new Sample(
                same(inner, schema).schema(), node().set(key, inner.value()), node().set(key, inner.filtered()));
    }

    private static Sample inArray(Sample inner, int position, String schema) {
        UnaryOperator<JsonNode> list = item -> (position == 0
                        ? Validators.JSON.createArrayNode()
                        : Validators.JSON.createArrayNode().add(0))
                .add(item);
        return new Sample(same(inner, schema).schema(), list.apply(inner.value()), list.apply(inner.filtered()));
    }

    private String component(JsonNode schema) {
        String name = "C" + count++;
        components.set(name, schema);
        return name;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static ObjectNode node() {
        return Validators.JSON.createObjectNode();
    }
}
