package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.internal.documents.ConvertedDocument;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.validator.Budget;
import org.openapiinterfaces.server.internal.validator.Schema;
import org.openapiinterfaces.server.internal.validator.Validation;

/** The work on a request grows no faster than the size of the body times the size of the schema. */
class BoundedWorkTest {
    private static final List<String> NAMES = List.of("A", "B", "C");

    @Property(tries = 100, seed = "1")
    void stepsAreBoundedOnRandomRecursiveSchemas(@ForAll long seed) {
        Random random = new Random(seed);
        String schemas = NAMES.stream()
                .map(name -> "'" + name + "':" + schema(random, 2, NAMES.indexOf(name)))
                .collect(Collectors.joining(",", "{", "}"));
        String text = Resources.text(
                "{'openapi':'3.1.0','info':{'title':'Test','version':'1'},'paths':{},'components':{'schemas':" + schemas
                        + "}}");
        Schema compiled = new ConvertedDocument.Reader()
                .read(text)
                .withSchemas(Map.of(Method.GET, "A"))
                .endpoint(Method.GET)
                .schema();
        Resource resource = Contract.read(text).resource("A", "A", "A", "A");

        for (int i = 0; i < 5; i++) {
            String body = Resources.text(deepValue(random, 60));
            Budget budget = Budget.unlimited();
            boolean isValid = new Validation(budget).accepts(compiled, Validators.parse(body));

            assertThat(budget.spent())
                    .as("%s for %s", body, schemas)
                    .isLessThanOrEqualTo(4 * size(Validators.parse(body)) * size(Validators.json(schemas)));
            // These would not end if any other part of a request were exponential in the depth.
            String stored = Resources.text(deepValue(random, 60)).replaceFirst("^\\{", "{\"b\":1,");
            // To give a stored array that no schema allows is a wrong call.
            if (stored.startsWith("[")
                    && !new Validation(Budget.unlimited()).accepts(compiled, Validators.parse(stored))) {
                stored = "{\"b\":1,\"a\":" + stored + "}";
            }
            assertThat(List.of(resource.create(body), resource.replace(stored, body), resource.patch(stored, body)))
                    .as("%s for %s", body, schemas)
                    .map(Resources::shown)
                    // An object is not replaced by an array that fits only because the schema has no `type`.
                    .filteredOn(shown -> body.startsWith("{") || !shown.contains("must be an object"))
                    .allMatch(shown -> shown.startsWith("400 ") != isValid);
        }
    }

    private static long size(JsonNode value) {
        return 1 + value.valueStream().mapToLong(BoundedWorkTest::size).sum();
    }

    /** For the same value it refers only to later components, so that every loop goes through a member or an item. */
    private static String schema(Random random, int depth, int component) {
        Supplier<String> inner = () -> "{" + reference(NAMES.get(random.nextInt(NAMES.size()))) + "}";
        Supplier<String> same = () -> component + 1 < NAMES.size() && random.nextInt(3) == 0
                ? "{" + reference(NAMES.get(component + 1)) + "}"
                : schema(random, depth - 1, component);
        List<Supplier<String>> keywords = new ArrayList<>();
        Stream.of("additionalProperties", "unevaluatedProperties", "items", "contains", "unevaluatedItems")
                .forEach(keyword ->
                        keywords.add(() -> "'" + keyword + "':" + (random.nextInt(4) == 0 ? "false" : inner.get())));
        Stream.of("properties", "patternProperties")
                .forEach(keyword -> keywords.add(() -> "'" + keyword + "':{'a':" + inner.get() + "}"));
        keywords.add(() -> "'prefixItems':[" + inner.get() + "]");
        keywords.add(() -> random.nextBoolean() ? "'uniqueItems':true" : "'required':['b']");
        if (depth > 0) {
            Stream.of("oneOf", "anyOf", "allOf")
                    .forEach(
                            keyword -> keywords.add(() -> "'" + keyword + "':[" + same.get() + "," + same.get() + "]"));
            keywords.add(() -> "'if':" + same.get() + ",'then':" + same.get() + ",'else':" + same.get());
            keywords.add(
                    () -> random.nextBoolean() ? "'not':" + same.get() : "'dependentSchemas':{'a':" + same.get() + "}");
        }
        return keywords.stream()
                .filter(unused -> random.nextInt(4) == 0)
                .map(Supplier::get)
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static String reference(String name) {
        return "'$ref':'#/components/schemas/" + name + "'";
    }

    private static String deepValue(Random random, int depth) {
        int kinds = random.nextBoolean() ? 2 : 4;
        String value = random.nextBoolean() ? "{}" : "1";
        for (int i = 0; i < depth; i++) {
            value = List.of("{'a':%s}", "{'a':%s,'b':1}", "[%s]", "[1,%s]")
                    .get(random.nextInt(kinds))
                    .replace("%s", value);
        }
        return value;
    }
}
