package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openapiinterfaces.passes.Shape.pick;
import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.pipeline.Conversion;

/** A schema that is converted to 3.0 accepts all that the 3.1 one does, and no more unless there was a warning. */
class ConversionTo30Test {
    private static final List<JsonNode> VALUES = json("""
            [null, true, 0, 1, 2.5, 'a', 'bb', [], ['a'], [1, 'a'], [null], {}, {'a': 1}, {'a': null}, {'a': 'a', 'b': 1}, {'bb': []}, {'a': {'a': 1}}]
            """).valueStream().toList();
    private static final List<String> PLAIN = List.of(
            "'type': 'string'",
            "'type': 'null'",
            "'type': 'object'",
            "'type': 'array'",
            "'type': ['integer', 'null']",
            "'type': ['string', 'array', 'null']",
            "'type': ['object', 'number']",
            "'const': 'a'",
            "'const': null",
            "'enum': [1, 'a', null]",
            "'enum': ['a', 'bb']",
            "'exclusiveMinimum': 0",
            "'exclusiveMaximum': 1",
            "'minimum': 1",
            "'maximum': 1",
            "'maxLength': 1",
            "'required': ['a']",
            "'required': []",
            "'minItems': 1",
            "'title': 'T'",
            "'examples': [1]");
    private static final List<String> NESTING = List.of(
            "'oneOf': [%s, %s]",
            "'anyOf': [%s, %s]",
            "'allOf': [%s, %s]",
            "'oneOf': [%s, {'type': 'null'}]",
            "'anyOf': [%s, {'type': 'null'}]",
            "'oneOf': [%s, %s, {'type': 'null'}]",
            "'not': %s",
            "'items': %s",
            "'properties': {'a': %s}",
            "'additionalProperties': %s");
    private static final List<String> UNSAYABLE = List.of(
            "'prefixItems': [%s]",
            "'patternProperties': {'^a': %s}",
            "'if': %s, 'then': %s",
            "'contains': %s",
            "'propertyNames': {'maxLength': 1}",
            "'dependentRequired': {'a': ['b']}");

    private static String schema(Random random, int depth, List<String> targets, boolean mayLoosen) {
        if (random.nextInt(12) == 0) {
            return String.valueOf(random.nextBoolean());
        }
        StringJoiner keywords = new StringJoiner(", ", "{", "}");
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            int kind = depth == 0 ? 0 : random.nextInt(10);
            if (kind < 3) {
                keywords.add(pick(random, PLAIN));
            } else if (kind == 3 && !targets.isEmpty()) {
                keywords.add("'$ref': '#/components/schemas/" + pick(random, targets) + "'");
            } else {
                String keyword = pick(random, kind < 6 && mayLoosen ? UNSAYABLE : NESTING);
                keywords.add(keyword.formatted(
                        schema(random, depth - 1, targets, mayLoosen), schema(random, depth - 1, targets, mayLoosen)));
            }
        }
        return keywords.toString();
    }

    @Property(seed = "7", tries = 3000)
    void loweringOnlyLoosensAndSaysSo(@ForAll long seed, @ForAll boolean mayLoosen) {
        Random random = new Random(seed);
        String other = "{'$defs': {'Inner': %s}, 'anyOf': [%s, {'type': 'null'}]}"
                .formatted(schema(random, 1, List.of(), mayLoosen), schema(random, 2, List.of(), mayLoosen));
        String root = schema(random, 3, List.of("Other", "Other/$defs/Inner", "Other/anyOf/0"), mayLoosen);
        ObjectNode source = (ObjectNode) json(
                "{'openapi': '3.1.0', 'components': {'schemas': {'Other': %s, 'Root': %s}}}".formatted(other, root));
        source.withObject("/components/schemas")
                .putObject("UsesInner")
                .put("$ref", "#/components/schemas/Other/$defs/Inner");
        Conversion conversion = Validators.convert(source, "configure: {target-version: {target: 3.0}}");
        Predicate<JsonNode> before = Validators.of(source, "Root");
        Predicate<JsonNode> after = Validators.of(Validators.parse(conversion.text()), "Root");
        assertThat(mayLoosen || conversion.diagnostics().isEmpty())
                .as("%s", conversion.diagnostics())
                .isTrue();
        for (JsonNode value : VALUES) {
            if (before.test(value) || conversion.diagnostics().isEmpty()) {
                assertThat(after.test(value))
                        .as("%s under %s, lowered to %s", value, source, conversion.text())
                        .isEqualTo(before.test(value));
            }
        }
    }
}
