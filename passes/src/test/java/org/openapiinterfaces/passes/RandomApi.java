package org.openapiinterfaces.passes;

import static org.openapiinterfaces.passes.Shape.pick;
import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random document whose interface `Root` has a known shape. It stays inside the documented limits of the guarantee. */
public final class RandomApi {
    public final ObjectNode document = (ObjectNode) json("{'info': {}}");
    public final Shape root;

    private final ObjectNode interfaces = document.withObject("/components/interfaces");
    private final RandomSchemas plain;
    private final Random random;
    private final boolean openAlternatives;
    private int names;

    public RandomApi(Random random, String version, boolean openAlternatives) {
        this.random = random;
        this.plain =
                new RandomSchemas(random, document.withObject("/components/schemas"), false, version.startsWith("3.0"));
        this.openAlternatives = openAlternatives;
        document.put("openapi", version);
        Typed member = typed(3, true);
        root = new Shape.Struct(List.of(new Shape.Slot("top", member.shape(), true, true)), null, null);
        interfaces
                .putObject("Root")
                .putObject("members")
                .putObject("top")
                .put("required", true)
                .put("mutable", true)
                .set("schema", member.schema());
        if (random.nextBoolean()) {
            // Put does not require this one, but the values of the model always have it.
            interfaces.withObject("/Root/members/top").put("required", false).put("clearable", false);
        }
        interfaces.withObject("/Root/members/other").put("mutable", true).put("schema", true);
        interfaces
                .withObject("/Root/variants/Edit")
                .put("from", "MergePatch")
                .putArray("omit")
                .add("other");
    }

    private Typed typed(int depth, boolean required) {
        int kind = depth == 0 ? 0 : depth == 3 ? 1 + random.nextInt(9) : random.nextInt(13) - 4;
        if (kind <= 0) {
            return plain.leaf(required);
        }
        if (kind > 6) {
            return plain.typed(depth, required);
        }
        if (kind == 1) {
            String itemName = "Item" + names++;
            Typed item = random.nextBoolean()
                    ? new Typed(data(itemName, depth, null), same(itemName))
                    : typed(depth - 1, true);
            return new Typed(
                    new Shape.ListOf(item.shape()),
                    object().put("type", "array").set("items", item.schema()));
        }
        String name = "I" + names++;
        return switch (kind) {
            case 2 -> inline(depth);
            case 3 -> fromTemplate(name, depth);
            case 4 -> new Typed(data(name, depth, null), same(name));
            default -> new Typed(union(name, depth), same(name));
        };
    }

    private Typed inline(int depth) {
        ObjectNode schema = object().put("type", "object");
        if (random.nextInt(4) == 0) {
            // True of every value, but not of every patch.
            schema.set(
                    "not",
                    json("{'type': 'object', 'required': ['extra'], 'properties': {'extra': {'type': 'null'}}}"));
        }
        List<Shape.Slot> slots = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            boolean required = random.nextBoolean();
            Typed property = typed(depth - 1, required);
            slots.add(new Shape.Slot("m" + names++, property.shape(), required, true));
            String name = slots.get(slots.size() - 1).name();
            schema.withObjectProperty("properties").set(name, property.schema());
            if (required) {
                schema.put(
                        "minProperties",
                        schema.withArrayProperty("required").add(name).size());
            }
        }
        Typed additional = random.nextBoolean() ? typed(depth - 1, false) : null;
        schema.set("additionalProperties", additional == null ? BooleanNode.FALSE : additional.schema());
        return new Typed(new Shape.Struct(slots, additional == null ? null : additional.shape(), null), schema);
    }

    private Typed fromTemplate(String name, int depth) {
        Shape.Struct argument = data(name + "Argument", depth, null);
        interfaces.set(
                name + "Box",
                json(
                        "{'typeParameters': ['T'], 'members': {'held': {'mutable': true, 'schema': {'$interface': 'T#SameAsInterface'}}}}"));
        Shape box = new Shape.Struct(List.of(new Shape.Slot("held", argument, false, true)), null, null);
        ObjectNode user = random.nextBoolean()
                ? same(name + "Box")
                : interfaces.putObject(name).put("$includes", name + "Box");
        user.putObject("with").put("T", name + "Argument");
        return new Typed(box, user.has("$includes") ? same(name) : user);
    }

    private Shape union(String name, int depth) {
        List<Shape.Struct> alternatives = new ArrayList<>();
        ArrayNode listed = interfaces.putObject(name).putArray("oneOf");
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
            alternatives.add(data(name + "A" + i, depth, "tag" + i));
            listed.add(same(name + "A" + i));
            if (i > 1 && random.nextInt(3) == 0) {
                listed.add(same(name + "Inner" + i));
                listed = interfaces
                        .putObject(name + "Inner" + i)
                        .put("emit", false)
                        .putArray("oneOf");
            }
        }
        return new Shape.Choice(alternatives);
    }

    private Shape.Struct data(String name, int depth, String tag) {
        ObjectNode own = interfaces.putObject(name);
        List<ObjectNode> holders = new ArrayList<>(List.of(own));
        for (int i = random.nextInt(3); i > 0; i--) {
            own.withArrayProperty("$includes").add(name + "Base" + i);
            holders.add(interfaces.putObject(name + "Base" + i).put("emit", false));
        }
        if (tag != null) {
            own.put("discriminatorMemberName", "kind")
                    .withObjectProperty("members")
                    .set("kind", json("{'required': true, 'initializable': true, 'schema': {'const': '" + tag + "'}}"));
        }
        List<Shape.Slot> slots = new ArrayList<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            slots.add(member(pick(random, holders), random.nextBoolean() ? "shared" + i : "m" + names++, depth - 1));
        }
        Typed additional = (tag == null || openAlternatives) && random.nextInt(3) == 0 ? typed(depth - 1, false) : null;
        if (additional != null) {
            own.putObject("additionalMembers").put("mutable", true).set("schema", additional.schema());
        }
        if (random.nextInt(4) == 0) {
            ArrayNode allowed = own.putObject("memberNames")
                    .putArray("enum")
                    .add("kind")
                    .add("extra")
                    .add("more");
            slots.forEach(slot -> allowed.add(slot.name()));
        }
        if (random.nextInt(4) == 0) {
            own.putArray("emit").add("Get");
        }
        if (random.nextInt(4) == 0) {
            own.put("open", true);
        }
        if (random.nextInt(4) == 0) {
            own.withObject("/variants/MergePatch").put("name", "Change" + name).put("minProperties", 0);
        }
        if (random.nextBoolean()) {
            own.withObject("/variants/Edit").put("from", "MergePatch");
        }
        return new Shape.Struct(slots, additional == null ? null : additional.shape(), tag);
    }

    private Shape.Slot member(ObjectNode holder, String name, int depth) {
        boolean mutable = random.nextInt(4) > 0;
        boolean required = random.nextBoolean();
        Typed typed = typed(depth, required);
        ObjectNode member = holder.withObjectProperty("members")
                .putObject(name)
                .put("mutable", mutable)
                .put("required", required)
                .set("schema", typed.schema());
        if (mutable && random.nextInt(3) == 0) {
            member.putArray("required").add(required ? "Put" : "Post");
            member.put("readable", random.nextBoolean());
        }
        if (random.nextInt(4) == 0) {
            // Responses get another schema, and requests the one that the model knows.
            member.set("schema", json("{'type': 'boolean'}"));
            member.putObject("variants")
                    .putObject(random.nextBoolean() ? "Request" : "Put")
                    .set("schema", typed.schema());
        }
        return new Shape.Slot(name, typed.shape(), required, mutable);
    }

    private static ObjectNode same(String name) {
        return object().put("$interface", name + "#SameAsInterface");
    }

    private static ObjectNode object() {
        return Validators.JSON.createObjectNode();
    }
}
