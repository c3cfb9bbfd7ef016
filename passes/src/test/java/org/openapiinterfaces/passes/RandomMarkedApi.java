package org.openapiinterfaces.passes;

import static org.openapiinterfaces.passes.Shape.pick;
import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A random document in which some parts have {@code x-internal: true}. Every name is unique, and each name and value of a
 * hidden part contains {@code secret}. Beside each visible schema it keeps the schema that an author would have written
 * without the hidden parts.
 */
final class RandomMarkedApi {
    /** A schema, the same without its hidden parts, a value with all its properties, and that value without the hidden ones. */
    record Described(ObjectNode schema, ObjectNode visibleSchema, JsonNode value, JsonNode visibleValue) {}

    final ObjectNode document =
            (ObjectNode) json("{'openapi': '3.1.0', 'info': {'title': 'Marked', 'version': '1'}, 'paths': {}}");
    /** The schema that the response of each visible GET should have. */
    final Map<String, Described> responses = new LinkedHashMap<>();
    /** The names of the visible parameters, headers, tags, members and unused components. */
    final List<String> visibleNames = new ArrayList<>();

    private final Random random;
    private final List<Described> visibleComponents = new ArrayList<>();
    private final List<String> hiddenOperationIds = new ArrayList<>();
    private int count;

    RandomMarkedApi(Random random) {
        this.random = random;
        for (int i = 0; i < 5; i++) {
            if (i > 0 && chance(3)) {
                hiddenPath();
            } else {
                visiblePath();
            }
        }
        component(visible("Spare"), object(1, false).schema());
        union();
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private String name(String stem, boolean isHidden) {
        return stem + (isHidden ? "secret" : "") + count++ + "z";
    }

    private String visible(String stem) {
        visibleNames.add(name(stem, false));
        return visibleNames.get(visibleNames.size() - 1);
    }

    private static ObjectNode node() {
        return Validators.JSON.createObjectNode();
    }

    private static ObjectNode mark(ObjectNode part) {
        return part.put("x-internal", true);
    }

    private ObjectNode component(String name, ObjectNode schema) {
        return component("schemas", name, schema);
    }

    private ObjectNode component(String section, String name, ObjectNode value) {
        document.withObject("/components/" + section).set(name, value);
        return node().put("$ref", "#/components/" + section + "/" + name);
    }

    /** Marks a part where it is, or moves it to a marked component. */
    private ObjectNode hide(String section, ObjectNode part) {
        return random.nextBoolean() ? mark(part) : component(section, name("C", true), mark(part));
    }

    private static ObjectNode content(Described described, ObjectNode holder) {
        holder.withObjectProperty("content")
                .putObject("application/json")
                .<ObjectNode>set("schema", described.schema().deepCopy())
                .set("example", described.value().deepCopy());
        return holder;
    }

    private void hiddenPath() {
        ObjectNode item = document.withObjectProperty("paths").putObject("/" + name("p", true));
        hiddenOperationIds.add(name("op", true));
        ObjectNode operation =
                item.putObject("get").put("operationId", hiddenOperationIds.get(hiddenOperationIds.size() - 1));
        ObjectNode tag = document.withArrayProperty("tags").addObject().put("name", name("tag", true));
        operation.putArray("tags").add(tag.get("name"));
        content(
                object(2, true),
                operation.withObject("/responses").putObject("200").put("description", "It."));
        mark(pick(random, List.of(item, operation, tag)));
    }

    private void visiblePath() {
        String path = "/" + name("p", false);
        ObjectNode item = document.withObjectProperty("paths").putObject(path);
        ObjectNode get = item.putObject("get");
        get.putArray("tags")
                .add(document.withArrayProperty("tags")
                        .addObject()
                        .put("name", visible("tag"))
                        .get("name"));
        Described resource = object(2, false);
        responses.put(path, resource);
        ObjectNode response =
                content(resource, get.withObject("/responses").putObject("200").put("description", "It."));
        content(resource, item.withObject(random.nextBoolean() ? "/patch/requestBody" : "/put/requestBody"));
        for (int i = random.nextInt(4); i > 0; i--) {
            boolean isHidden = random.nextBoolean();
            ObjectNode parameter = node().put("in", "query")
                    .put("name", isHidden ? name("q", true) : visible("q"))
                    .set("schema", node());
            get.withArrayProperty("parameters").add(isHidden ? hide("parameters", parameter) : parameter);
            if (!isHidden) {
                // A pointer through a list must still find this parameter.
                item.withObject("/delete")
                        .withArrayProperty("parameters")
                        .addObject()
                        .put(
                                "$ref",
                                "#/paths/~1" + path.substring(1) + "/get/parameters/"
                                        + (get.get("parameters").size() - 1));
            }
            ObjectNode header = node().set("schema", node());
            response.withObjectProperty("headers")
                    .set(isHidden ? name("h", true) : visible("h"), isHidden ? hide("headers", header) : header);
        }
        if (chance(3)) {
            get.withObject("/responses")
                    .set("500", hide("responses", content(object(1, true), node().put("description", "Oh."))));
            get.putArray("servers").add(mark(node().put("url", name("host", true))));
        }
        if (!hiddenOperationIds.isEmpty()) {
            response.withObjectProperty("links")
                    .putObject(name("link", true))
                    .put("operationId", pick(random, hiddenOperationIds));
        }
    }

    /** With {@code isHidden}, only hidden parts use the schema, so all its own names are secret. */
    private Described object(int depth, boolean isHidden) {
        if (!visibleComponents.isEmpty() && chance(4)) {
            return pick(random, visibleComponents);
        }
        ObjectNode schema = node().put("type", "object");
        ObjectNode visibleSchema = schema.deepCopy();
        ObjectNode value = node();
        ObjectNode visibleValue = node();
        boolean isClosed = random.nextBoolean();
        List<ObjectNode> parts = isClosed
                ? List.of(schema)
                : List.of(schema, schema.withArrayProperty("allOf").addObject());
        for (int i = 1 + random.nextInt(4); i > 0; i--) {
            boolean hides = i > 1 && chance(2);
            String name = name("n", hides || isHidden);
            Described held = held(depth - 1, hides || isHidden);
            pick(random, parts)
                    .withObjectProperty("properties")
                    .set(
                            name,
                            hides
                                    ? hide("schemas", held.schema().deepCopy())
                                    : held.schema().deepCopy());
            value.set(name, held.value());
            boolean isRequired = random.nextBoolean();
            if (isRequired) {
                pick(random, parts).withArrayProperty("required").add(name);
            }
            if (!hides) {
                visibleSchema.withObjectProperty("properties").set(name, held.visibleSchema());
                visibleValue.set(name, held.visibleValue());
                if (isRequired) {
                    visibleSchema.withArrayProperty("required").add(name);
                }
            }
        }
        if (isClosed) {
            schema.put("additionalProperties", false);
            visibleSchema.put("additionalProperties", false);
        }
        if (chance(3)) {
            schema.set("default", value.deepCopy());
        }
        if (random.nextBoolean()) {
            return new Described(schema, visibleSchema, value, visibleValue);
        }
        Described named = new Described(component(name("S", isHidden), schema), visibleSchema, value, visibleValue);
        if (!isHidden) {
            visibleComponents.add(named);
        }
        return named;
    }

    private Described held(int depth, boolean isHidden) {
        int kind = depth < 0 ? 0 : random.nextInt(5);
        if (kind <= 1) {
            JsonNode text = TextNode.valueOf(name("v", isHidden));
            return new Described(node().put("type", "string"), node().put("type", "string"), text, text);
        }
        Described inner = object(depth, isHidden);
        if (kind == 2) {
            Function<JsonNode, JsonNode> list =
                    item -> Validators.JSON.createArrayNode().add(item);
            return new Described(
                    node().put("type", "array").set("items", inner.schema()),
                    node().put("type", "array").set("items", inner.visibleSchema()),
                    list.apply(inner.value()),
                    list.apply(inner.visibleValue()));
        }
        if (kind == 3) {
            ObjectNode union = node();
            union.putArray("oneOf")
                    .add(hide("schemas", node().put("const", name("v", true))))
                    .add(inner.schema());
            return new Described(union, inner.visibleSchema(), inner.value(), inner.visibleValue());
        }
        return inner;
    }

    /** A union of interfaces with a hidden alternative, and hidden members in a base and in the alternatives. */
    private void union() {
        ObjectNode interfaces = document.withObject("/components/interfaces");
        ObjectNode base = interfaces.putObject("Base").put("emit", false).put("open", random.nextBoolean());
        base.withObjectProperty("members").set(name("m", true), mark(member()));
        ArrayNode alternatives = interfaces.putObject("Union").putArray("oneOf");
        for (int i = 0; i < 3; i++) {
            boolean isHidden = i > 0 && random.nextBoolean();
            String name = name("I", isHidden);
            alternatives.addObject().put("$interface", name + "#SameAsInterface");
            ObjectNode own = interfaces.putObject(name).put("$includes", "Base").put("discriminatorMemberName", "kind");
            ObjectNode members = own.putObject("members");
            members.set(
                    "kind", json("{'required': true, 'initializable': true, 'schema': {'const': 'k" + name + "'}}"));
            members.set(isHidden ? name("m", true) : visible("m"), member());
            String hiddenMember = name("m", true);
            members.set(
                    hiddenMember,
                    random.nextBoolean()
                            ? mark(member())
                            : member().set(
                                            "schema",
                                            node().put("type", "array")
                                                    .set("items", component(name("C", true), mark(node())))));
            ObjectNode example = own.putArray("examples").addObject();
            Stream.of(base.get("members"), members)
                    .forEach(declared -> declared.fieldNames().forEachRemaining(key -> example.put(key, "text")));
            example.put("kind", "k" + name).put(hiddenMember, "secret");
            if (members.get(hiddenMember).get("schema").has("items")) {
                example.putArray(hiddenMember).add("secret");
            }
            own.withObject("/variants/Edit")
                    .put("from", "MergePatch")
                    .putArray("omit")
                    .add(hiddenMember);
            if (isHidden) {
                mark(own);
            }
        }
    }

    private ObjectNode member() {
        return node().put("mutable", random.nextBoolean())
                .put("required", random.nextBoolean())
                .set("schema", node().put("type", "string"));
    }
}
