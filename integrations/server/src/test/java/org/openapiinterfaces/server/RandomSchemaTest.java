package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.passes.Validators;

/** The library must accept the same values as an independent validator, and keep them whole. */
class RandomSchemaTest {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final List<String> SIMPLE = List.of(
            "{}",
            "true",
            "false",
            "{'type':'object'}",
            "{'type':['integer','null']}",
            "{'const':1}",
            "{'enum':[0,null,[]]}",
            "{'required':['a']}",
            "{'properties':{'b':{'const':1}}}",
            "{'type':'array','uniqueItems':true}",
            "{'multipleOf':2}",
            "{'propertyNames':{'enum':['a','b']}}",
            "{'not':{'type':'array'}}");

    @Property(tries = 300, seed = "1")
    void theSameValuesAreAccepted(@ForAll long seed) {
        Random random = new Random(seed);
        String text = Resources.text("{'openapi':'3.1.0','info':{'title':'Test','version':'1'},'paths':{},"
                + "'components':{'schemas':{'A':%s,'B':%s}}}".formatted(schema(random, 3, "B"), schema(random, 2, "")));
        Predicate<JsonNode> isValid = Validators.of(Validators.parse(text), "A");
        Resource resource = Contract.read(text).resource("A", "A", "A", "A");
        String contract = Validators.convert(
                        Validators.parse(text),
                        "{outputFor: runtime, configure: {runtime-contract: {resources: {A: {get: A, post: A}}}}}")
                .text();
        Resource fromContract = Contract.read(contract).resource("A");
        Schema written = PromisesTest.schemaAt(Validators.parse(contract), "#/schemas/A");
        // A response can lose a member that only a condition saves from `unevaluatedProperties`.
        boolean keepsEveryMember =
                !text.contains("unevaluatedProperties") || !text.matches(".*\"(if|dependentSchemas)\".*");
        for (int i = 0; i < 40; i++) {
            String body = Resources.text(value(random, 2));
            assertThat(resource.create(body) instanceof Outcome.Accepted)
                    .as("%s for %s gave %s", body, text, resource.create(body))
                    .isEqualTo(isValid.test(Validators.parse(body)));
            assertThat(List.of(
                            fromContract.create(body) instanceof Outcome.Accepted,
                            written.validate(Validators.parse(body)).isEmpty()))
                    .as("%s gave %s for the contract of %s", body, fromContract.create(body), text)
                    .containsOnly(isValid.test(Validators.parse(body)));
            // No member is read-only or write-only, so a valid value can also be stored and sent back as it is.
            if (keepsEveryMember && body.startsWith("{") && isValid.test(Validators.parse(body))) {
                String replaced = Resources.shown(resource.replace(body, body));
                // An open alternative accepts a wrong value for a member of another. Such a value is never stored.
                if (replaced.contains("belongs to another alternative")) {
                    assertThat(resource.create(body))
                            .as("%s for %s", body, text)
                            .isNotEqualTo(new Outcome.Accepted(body));
                    continue;
                }
                assertThat(Validators.json(replaced))
                        .as("%s for %s", body, text)
                        .isEqualTo(Validators.parse(body));
                // A response leaves out an array where a schema without a type has `properties`, and the reverse.
                if (!body.contains("[") && !text.matches(".*([iI]tems|contains).*")) {
                    assertThat(resource.response(body))
                            .as("%s for %s", body, text)
                            .isEqualTo(body);
                }
            }
        }
    }

    /** {@code target} is the component that it may refer to without a loop for the same value, or empty if there is none. */
    private static String schema(Random random, int depth, String target) {
        if (depth == 0) {
            return SIMPLE.get(random.nextInt(SIMPLE.size()));
        }
        Supplier<String> same = () -> schema(random, depth - 1, target);
        Supplier<String> inner =
                () -> random.nextInt(4) == 0 ? "{" + reference("A") + "}" : schema(random, depth - 1, "B");
        List<Supplier<String>> keywords = List.of(
                () -> "'properties':{'a':" + inner.get() + "}",
                () -> "'patternProperties':{'" + NAMES.get(random.nextInt(3)) + "':" + inner.get() + "}",
                () -> "'additionalProperties':" + inner.get(),
                () -> (random.nextBoolean() ? "'items':" : "'contains':") + inner.get(),
                () -> "'prefixItems':[" + inner.get() + "]",
                () -> "'oneOf':[" + same.get() + "," + same.get() + "]",
                () -> "'anyOf':[" + same.get() + "," + same.get() + "]",
                () -> "'allOf':[" + same.get() + "," + same.get() + "]",
                () -> "'if':" + same.get() + (random.nextBoolean() ? ",'then':" : ",'else':") + same.get(),
                () -> "'dependentSchemas':{'b':" + same.get() + "}",
                () -> target.isEmpty() ? "'not':" + same.get() : reference(target),
                () -> "'unevaluatedProperties':" + (random.nextBoolean() ? "false" : inner.get()),
                () -> "'unevaluatedItems':false");
        return keywords.stream()
                .filter(unused -> random.nextInt(5) == 0)
                .map(Supplier::get)
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static String reference(String name) {
        return "'$ref':'#/components/schemas/" + name + "'";
    }

    private static String value(Random random, int depth) {
        int shape = depth == 0 ? 0 : random.nextInt(5);
        if (shape == 0) {
            return List.of("0", "1", "null", "'a'").get(random.nextInt(4));
        }
        if (shape == 1) {
            return Stream.generate(() -> value(random, depth - 1))
                    .limit(random.nextInt(3))
                    .collect(Collectors.joining(",", "[", "]"));
        }
        return NAMES.stream()
                .filter(unused -> random.nextBoolean())
                .map(name -> "'" + name + "':" + value(random, depth - 1))
                .collect(Collectors.joining(",", "{", "}"));
    }
}
