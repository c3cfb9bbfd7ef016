package org.openapiinterfaces.passes;

import static org.openapiinterfaces.passes.Shape.pick;
import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * A random document whose PATCH bodies differ from their resources. Its objects draw on the same four property names, and
 * its operations share components and bodies in every way that OpenAPI allows.
 */
final class RandomPatchApi {
    static final List<String> PATHS = List.of("/p0", "/p1", "/p2");
    private static final List<String> NAMES = List.of("a", "b", "c", "held");

    /** A schema, a valid value that has every property, and that value without its read-only properties. */
    record Described(ObjectNode schema, ObjectNode value, ObjectNode writable) {
        Described under(ObjectNode other) {
            return new Described(other, value, writable);
        }
    }

    final ObjectNode document = (ObjectNode) json("{'openapi': '3.1.0', 'info': {}}");
    final Map<String, Described> resources = new HashMap<>();
    final Map<String, Described> patchBodies = new HashMap<>();
    final Map<String, Described> putBodies = new HashMap<>();
    final Set<String> pathsWithEnvelope = new HashSet<>();

    private final Random random;
    private final ObjectNode schemas = document.withObject("/components/schemas");
    private final Map<Integer, List<Described>> componentsByDepth = new HashMap<>();
    private final Set<JsonNode> withoutUnions = new HashSet<>();

    RandomPatchApi(Random random) {
        this.random = random;
        for (String path : PATHS) {
            ObjectNode item = document.withObjectProperty("paths").putObject(path);
            Described resource = object(2, true);
            resources.put(path, resource);
            setSchema(
                    item.withObject(random.nextBoolean() ? "/get" : "/patch")
                            .withObjectProperty("responses")
                            .putObject("200"),
                    resource.schema().deepCopy());
            putBodies.put(path, body(item.withObject("/put/requestBody"), path, false));
            patchBodies.put(path, body(item.withObject("/patch/requestBody"), path, true));
        }
    }

    private Described body(ObjectNode requestBody, String path, boolean isPatch) {
        String method = random.nextBoolean() ? "put" : "patch";
        String other = pick(random, PATHS);
        Described earlier = (method.equals("put") ? putBodies : patchBodies).get(other);
        if (earlier != null && !pathsWithEnvelope.contains(other) && random.nextInt(3) == 0) {
            requestBody.put("$ref", "#/paths/~1" + other.substring(1) + "/" + method + "/requestBody");
            return earlier;
        }
        Described body = object(2, false);
        if (isPatch && random.nextInt(5) == 0) {
            pathsWithEnvelope.add(path);
            ObjectNode envelope = (ObjectNode) json("{'type': 'object', 'required': ['wrapped']}");
            envelope.withObjectProperty("properties").set("wrapped", body.schema());
            setSchema(requestBody, envelope);
        } else {
            setSchema(requestBody, body.schema());
        }
        return body;
    }

    private static void setSchema(ObjectNode holder, JsonNode schema) {
        holder.withObjectProperty("content").putObject("application/json").set("schema", schema);
    }

    /** A resource has all four names at its top, so that it matches every body. */
    private Described object(int depth, boolean isResource) {
        boolean needsAllNames = isResource && depth == 2;
        List<Described> known = componentsByDepth.computeIfAbsent(depth, unused -> new ArrayList<>());
        Described shared = known.isEmpty() ? null : pick(random, known);
        // A resource has no union, so that one stored value shows what it forbids.
        if (shared != null
                && !needsAllNames
                && (!isResource || withoutUnions.contains(shared.schema()))
                && random.nextInt(3) == 0) {
            return shared.under(shared.schema().deepCopy());
        }
        Described made = newObject(depth, isResource, needsAllNames);
        if (random.nextBoolean()) {
            String name = "S" + schemas.size();
            schemas.set(name, made.schema());
            made = made.under(Validators.JSON.createObjectNode().put("$ref", "#/components/schemas/" + name));
            known.add(made);
            if (isResource) {
                withoutUnions.add(made.schema());
            }
        }
        return made.under(made.schema().deepCopy());
    }

    private Described newObject(int depth, boolean isResource, boolean needsAllNames) {
        ObjectNode schema = Validators.JSON.createObjectNode().put("type", "object");
        ObjectNode value = Validators.JSON.createObjectNode();
        ObjectNode writable = Validators.JSON.createObjectNode();
        List<ObjectNode> parts = new ArrayList<>(List.of(schema));
        for (int i = random.nextInt(6) - 3; i > 0; i--) {
            parts.add(schema.withArrayProperty("allOf").addObject());
        }
        for (String name : depth == 0 ? NAMES.subList(0, 3) : NAMES) {
            if (!needsAllNames && !name.equals("a") && random.nextInt(4) == 0) {
                continue;
            }
            Described held = name.equals("held") ? object(depth - 1, isResource) : null;
            JsonNode property = held == null ? text(name) : held.schema();
            pick(random, parts).withObjectProperty("properties").set(name, property);
            if (!property.has("readOnly")) {
                writable.set(name, held == null ? TextNode.valueOf("x") : held.writable());
            }
            value.set(name, held == null ? TextNode.valueOf("x") : held.value());
            if (random.nextInt(6) < (isResource ? 3 : 1)) {
                pick(random, parts).withArrayProperty("required").add(name);
            }
        }
        int shape = parts.size() > 1 ? -1 : random.nextInt(6);
        if (shape == 0) {
            schema.put("additionalProperties", false);
        } else if (shape == 1 && value.has("b") && !isResource) {
            schema.set(
                    "additionalProperties",
                    schema.withObjectProperty("properties").remove("b"));
        } else if (shape == 2 && !isResource) {

            // The patch of an open branch accepts anything under `held`, which the manual states as a limit.
            JsonNode other = json(
                    "{'type': 'object', 'required': ['other'], 'properties': {'other': {}}, 'additionalProperties': "
                            + (!value.has("held") && random.nextBoolean()) + "}");
            ObjectNode union = Validators.JSON.createObjectNode();
            union.putArray("oneOf").add(schema).add(other);
            return new Described(union, value, writable);
        }
        return new Described(schema, value, writable);
    }

    /** Only {@code c} is ever read-only. */
    private JsonNode text(String name) {
        ObjectNode schema =
                (ObjectNode) json(random.nextInt(5) == 0 ? "{'type': ['string', 'null']}" : "{'type': 'string'}");
        return name.equals("c") && random.nextInt(3) == 0 ? schema.put("readOnly", true) : schema;
    }
}
