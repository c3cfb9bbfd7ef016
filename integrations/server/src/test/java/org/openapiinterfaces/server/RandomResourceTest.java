package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.passes.RandomApi;
import org.openapiinterfaces.passes.RandomSchemas;
import org.openapiinterfaces.passes.Shape;
import org.openapiinterfaces.passes.Typed;
import org.openapiinterfaces.passes.Validators;

/** Holds the library to its promises on the random interfaces and schemas that the merge-patch guarantee is tested with. */
class RandomResourceTest {
    enum Setup {
        DEFAULT("3.1.0", "", ""),
        WRITTEN_IN_3_0("3.0.3", "", ""),
        CONVERTED_TO_3_0("3.1.0", "", "target-version: {target: 3.0}"),
        FOR_GENERATORS(
                "3.1.0",
                "{pass: generator-forms}",
                "discriminator-nulls: {mode: sibling-keys}, split-variants: {open: [Get]}"),
        CONTRACT("3.1.0", "{pass: runtime-contract}", ""),
        CONTRACT_FROM_3_0("3.0.3", "{pass: runtime-contract}", ""),
        FOR_GENERATORS_IN_3_0("3.1.0", "{pass: generator-forms}", "target-version: {target: 3.0}");

        final String version;
        final String add;
        final String configure;

        Setup(String version, String add, String configure) {
            this.version = version;
            this.add = add;
            this.configure = configure;
        }
    }

    @Property(seed = "24", tries = 400)
    void interfacesKeepThePromises(@ForAll long seed, @ForAll Setup setup) {
        Random random = new Random(seed);
        RandomApi api = new RandomApi(random, setup.version, !setup.configure.contains("sibling-keys"));
        Set<String> writeOnly = new HashSet<>();
        api.document
                .findValues("members")
                .forEach(members -> members.forEachEntry((name, member) -> {
                    // The stored values of this test have the shape of a request, so Get needs that shape too.
                    member.path("variants")
                            .forEach(forRequests -> ((ObjectNode) member)
                                    .set("schema", forRequests.get("schema").deepCopy()));
                    // This model does not know who may read what. PromisesTest has write-only objects, and names that
                    // are
                    // write-only in only one alternative.
                    if (member.toString().contains("$interface") || name.startsWith("shared")) {
                        ((ObjectNode) member).remove("readable");
                    }
                    if (!member.path("readable").asBoolean(true)) {
                        writeOnly.add(name);
                    }
                }));
        String output = Validators.convert(
                        api.document, "{add: [%s], configure: {%s}}".formatted(setup.add, setup.configure))
                .text();
        check(Contract.read(output).resource("Root"), api.root, writeOnly, random, api.document);
    }

    @Property(seed = "25", tries = 400)
    void derivedSchemasKeepThePromises(@ForAll long seed, @ForAll Setup setup) {
        Random random = new Random(seed);
        ObjectNode document = (ObjectNode) Validators.json("""
                {'openapi': '3.1.0', 'paths': {'/a': {
                  'put': {'requestBody': {'content': {'application/json': {'schema': {'$ref': '#/components/schemas/Root'}}}}},
                  'patch': {'requestBody': {'content': {'application/merge-patch+json': {'schema': {'$ref': '#/components/schemas/Root'}}}}}}},
                 'components': {'schemas': {'Root': {'type': 'object', 'required': ['top'], 'properties': {'id': {'readOnly': true}}}}}}
                """);
        Typed top = new RandomSchemas(random, document.withObject("/components/schemas"), true, false).typed(3, true);
        document.withObject("/components/schemas/Root/properties").set("top", top.schema());
        Set<String> writeOnly = new HashSet<>();
        document.findValues("properties")
                .forEach(properties -> properties.forEachEntry((name, property) -> {
                    // No schema would show a read-only member inside a write-only one.
                    if (name.startsWith("p")
                            && !property.toString().matches(".*(readOnly|/Plain).*")
                            && random.nextInt(4) == 0) {
                        ((ObjectNode) property).put("writeOnly", true);
                        writeOnly.add(name);
                    }
                }));
        String output = Validators.convert(
                        document,
                        "{add: [{pass: derive-variants}, %s], configure: {%s}}"
                                .formatted(
                                        setup.add.replace(
                                                "runtime-contract",
                                                "runtime-contract, options: {resources: {R: {get: Root, post: RootInput, put: RootInput, patch: RootMergePatch}}}"),
                                        setup.configure))
                .text();
        check(
                Contract.read(output).resource("Root", "RootInput", "RootInput", "RootMergePatch"),
                new Shape.Struct(
                        List.of(
                                new Shape.Slot("top", top.shape(), true, true),
                                new Shape.Slot("id", top.shape(), false, false)),
                        null,
                        null),
                writeOnly,
                random,
                document);
    }

    private static void check(Resource resource, Shape root, Set<String> writeOnly, Random random, JsonNode document) {
        for (int pair = 0; pair < 6; pair++) {
            JsonNode from = root.value(random);
            JsonNode to = root.value(random);
            JsonNode stored = withReadOnly(root, from);
            JsonNode patch = root.patch(from, to);
            String context = stored + ", then " + patch + ", in " + document;

            // A value without a required member may fit no alternative, and then keeps what any of them protects.
            if (withReadOnly(root, from, Shape.Slot::required).equals(from)) {
                assertThat(value(resource.patch(from.toString(), patch.toString()), context))
                        .as(context)
                        .isEqualTo(to);
            }
            assertThat(value(resource.patch(stored.toString(), "{}"), context))
                    .as(context)
                    .isEqualTo(stored);
            assertThat(value(resource.patch(stored.toString(), patch.toString()), context))
                    .as(context)
                    .isEqualTo(expected(root, stored, to, patch));
            assertThat(value(resource.replace(stored.toString(), to.toString()), context))
                    .as(context)
                    .isEqualTo(expected(root, stored, to, to));
            for (JsonNode wrong : root.wrongPatches(random, List.of())) {
                assertThat(resource.patch(stored.toString(), wrong.toString()))
                        .as("%s in %s", wrong, document)
                        .isInstanceOfSatisfying(
                                Outcome.Rejected.class,
                                rejected -> assertThat(rejected.status()).isEqualTo(400));
            }
            JsonNode response = Validators.parse(resource.response(stored.toString()));
            assertThat(writeOnly).as(context).allMatch(name -> response.findValue(name) == null);
            assertThat(response.has("top")).as(context).isTrue();
        }
    }

    private static JsonNode value(Outcome outcome, String context) {
        assertThat(outcome).as("%s for %s", outcome, context).isInstanceOf(Outcome.Accepted.class);
        return Validators.parse(((Outcome.Accepted) outcome).value());
    }

    /** The object that a value is, by the test's own model. */
    private static Shape.Struct structOf(Shape shape, JsonNode value) {
        return shape.structs().stream()
                .filter(each -> shape.structs().size() == 1
                        || (each.tag() == null
                                ? value.has(each.slots().get(0).name())
                                : each.tag().equals(value.get("kind").asText())))
                .findFirst()
                .orElseThrow();
    }

    private static Shape under(Shape.Struct struct, String name) {
        return struct.slots().stream()
                .filter(slot -> slot.name().equals(name))
                .map(Shape.Slot::shape)
                .findFirst()
                .orElse(struct.additional());
    }

    private static List<String> readOnlyNames(Shape.Struct struct, Predicate<Shape.Slot> which) {
        return struct.slots().stream()
                .filter(slot -> !slot.mutable() && which.test(slot))
                .map(Shape.Slot::name)
                .toList();
    }

    /** A value as a server would store it. Its read-only members are null, which no writable member of the model is. */
    private static JsonNode withReadOnly(Shape shape, JsonNode value) {
        return withReadOnly(shape, value, slot -> true);
    }

    private static JsonNode withReadOnly(Shape shape, JsonNode value, Predicate<Shape.Slot> which) {
        if (value.isArray()) {
            return Validators.JSON
                    .createArrayNode()
                    .addAll(value.valueStream()
                            .map(item -> withReadOnly(((Shape.ListOf) shape).item(), item, which))
                            .toList());
        }
        if (!value.isObject()) {
            return value;
        }
        Shape.Struct struct = structOf(shape, value);
        ObjectNode stored = Validators.JSON.createObjectNode();
        value.forEachEntry((name, held) -> stored.set(name, withReadOnly(under(struct, name), held, which)));
        readOnlyNames(struct, which).forEach(name -> stored.putNull(name));
        return stored;
    }

    /** The new value, with each stored read-only member whose parent remains and still has it. */
    private static JsonNode expected(Shape shape, JsonNode stored, JsonNode to, JsonNode sent) {
        if (to.isArray() && (sent.isMissingNode() || withReadOnly(shape, to).equals(stored))) {
            ArrayNode items = Validators.JSON.createArrayNode();
            to.forEach(item -> items.add(expected(
                    ((Shape.ListOf) shape).item(), stored.path(items.size()), item, MissingNode.getInstance())));
            return items;
        }
        if (!to.isObject()) {
            return to;
        }
        Shape.Struct struct = structOf(shape, to);
        ObjectNode expected = Validators.JSON.createObjectNode();
        to.forEachEntry((name, held) ->
                expected.set(name, expected(under(struct, name), stored.path(name), held, sent.path(name))));
        readOnlyNames(struct, slot -> true).stream()
                .filter(name -> stored.path(name).isNull())
                .forEach(name -> expected.set(name, stored.get(name)));
        return expected;
    }
}
