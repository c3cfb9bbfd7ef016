package org.openapiinterfaces.passes;

import static org.openapiinterfaces.passes.Shape.pick;
import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random plain schemas of known shape: references, recursion, `allOf`, and unions with and without a discriminator. */
public final class RandomSchemas {
    private static final List<Shape.Leaf> LEAVES = List.of(
            leaf("{'type': 'string', 'default': 'a', 'title': 'Text'}", "['a', 'b']", "1"),
            leaf("{'type': 'integer', 'exclusiveMinimum': 0}", "[1, 2]", "0"),
            leaf("{'type': 'string', 'enum': ['a', 'b']}", "['a', 'b']", "'c'"),
            leaf("{'type': ['string', 'integer']}", "['a', 1]", "true"),
            leaf("{'type': ['string', 'integer'], 'enum': ['a', 1]}", "['a', 1]", "2"),
            leaf("{'enum': ['a', true]}", "['a', true]", "'c'"),
            leaf("{'const': 'a'}", "['a']", "'b'"),
            leaf("{'oneOf': [{'const': 'a', 'title': 'A'}, {'const': 'b', 'title': 'B'}]}", "['a', 'b']", "'c'"),
            leaf("{'anyOf': [{'type': 'string'}, {'type': 'boolean'}]}", "['a', true]", "1"),
            leaf("{'type': 'string', 'allOf': [{'minLength': 1}]}", "['a', 'bb']", "''"),
            leaf("{'$ref': '#/components/schemas/Text'}", "['a', 'b']", "1"));
    private static final List<Shape.Leaf> ACCEPTING_NULL = List.of(
            leaf("{'$ref': '#/components/schemas/MaybeText'}", "['a', 'b']", "1"),
            leaf("{'type': 'string', 'nullable': true}", "['a', 'b']", "1"),
            leaf("{'oneOf': [{'type': 'string'}, {'type': 'null'}]}", "['a', 'b']", "1"));

    private final Random random;
    private final ObjectNode components;
    private final boolean hasFlags;
    private final boolean isOld;
    private int names;

    /** A Put of an interface keeps a plain schema whole, so only a derived patch is tried with read-only properties. */
    public RandomSchemas(Random random, ObjectNode components, boolean hasFlags, boolean isOld) {
        this.isOld = isOld;
        this.random = random;
        this.components = components;
        this.hasFlags = hasFlags;
        components.setAll(
                (ObjectNode) json("{'Text': {'type': 'string'}, 'MaybeText': {'type': 'string', 'nullable': true}}"));
    }

    private static Shape.Leaf leaf(String schema, String values, String wrong) {
        return new Shape.Leaf(json(schema), json(values).valueStream().toList(), json(wrong));
    }

    Typed leaf(boolean required) {
        Shape.Leaf leaf = pick(random, !required && random.nextInt(5) == 0 ? ACCEPTING_NULL : LEAVES);
        return new Typed(leaf, leaf.schema().deepCopy());
    }

    /** What an author writes in a 3.0 document is not converted, so it must be 3.0. */
    private Typed plainLeaf(boolean required) {
        return Stream.generate(() -> leaf(required))
                .filter(leaf -> !isOld || !leaf.schema().toString().matches(".*(const|exclusive|\"null|type\":\\[).*"))
                .findFirst()
                .orElseThrow();
    }

    public Typed typed(int depth, boolean required) {
        return switch (depth == 0 ? 0 : depth == 3 ? 1 + random.nextInt(6) : random.nextInt(9) - 2) {
            case 1 -> {
                Typed item = typed(depth - 1, true);
                yield maybeNamed(new Typed(
                        new Shape.ListOf(item.shape()),
                        object().put("type", "array").set("items", item.schema())));
            }
            case 2 -> maybeNamed(closed(depth, List.of(), null));
            case 3 -> maybeNamed(composed(depth));
            case 4 -> recursive(depth);
            case 5 -> maybeNamed(choice(depth, false));
            case 6 -> maybeNamed(choice(depth, true));
            default -> plainLeaf(required);
        };
    }

    private Typed maybeNamed(Typed typed) {
        return random.nextBoolean() ? typed : named("Plain" + names++, typed);
    }

    private Typed named(String name, Typed typed) {
        components.set(name, typed.schema());
        return new Typed(typed.shape(), reference(name));
    }

    private Typed closed(int depth, List<String> ownRequired, String tag) {
        ObjectNode schema = object().put("type", "object").put("additionalProperties", false);
        List<Shape.Slot> slots = new ArrayList<>();
        ownRequired.forEach(name -> slots.add(declare(schema, schema, name, plainLeaf(true), true, true)));
        for (int i = random.nextInt(4); i > 0; i--) {
            slots.add(property(schema, schema, random.nextBoolean() ? "shared" + i : "p" + names++, depth));
        }
        if (tag != null) {
            declare(
                    schema,
                    schema,
                    Shape.Struct.DISCRIMINATOR,
                    new Typed(null, json("{'type': 'string', 'enum': ['" + tag + "']}")),
                    true,
                    true);
        }
        return new Typed(new Shape.Struct(slots, null, tag), schema);
    }

    /** One branch may require what another declares. */
    private Typed composed(int depth) {
        List<ObjectNode> branches = List.of(object().put("type", "object"), object(), object());
        List<Shape.Slot> slots = new ArrayList<>();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            slots.add(property(pick(random, branches), pick(random, branches), "p" + names++, depth));
        }
        ObjectNode schema = object();
        branches.forEach(branch -> schema.withArrayProperty("allOf")
                .add(maybeNamed(new Typed(null, branch)).schema()));
        return new Typed(new Shape.Struct(slots, null, null), schema);
    }

    private Typed recursive(int depth) {
        String name = "Plain" + names++;
        Typed typed = closed(depth, List.of(), null);
        Shape.Again again = new Shape.Again();
        again.target = (Shape.Struct) typed.shape();
        ObjectNode schema = (ObjectNode) typed.schema();
        again.target.slots().add(declare(schema, schema, "next", new Typed(again, reference(name)), false, true));
        return named(name, typed);
    }

    private Typed choice(int depth, boolean hasDiscriminator) {
        ObjectNode schema = object();
        String keyword = random.nextInt(4) == 0 ? "anyOf" : "oneOf";
        List<Shape.Struct> alternatives = new ArrayList<>();
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
            String name = "Plain" + names++;
            Typed branch =
                    hasDiscriminator ? closed(depth, List.of(), name) : closed(depth, List.of("is" + name), null);
            alternatives.add((Shape.Struct) branch.shape());
            schema.withArrayProperty(keyword).add((random.nextBoolean() ? branch : named(name, branch)).schema());
        }
        if (hasDiscriminator) {
            schema.putObject("discriminator").put("propertyName", Shape.Struct.DISCRIMINATOR);
        }
        return new Typed(new Shape.Choice(alternatives), schema);
    }

    private Shape.Slot property(ObjectNode declarer, ObjectNode requirer, String name, int depth) {
        boolean required = random.nextBoolean();
        boolean isReadOnly = hasFlags && random.nextInt(5) == 0;
        return declare(declarer, requirer, name, typed(depth - 1, required), required, !isReadOnly);
    }

    private static Shape.Slot declare(
            ObjectNode declarer, ObjectNode requirer, String name, Typed typed, boolean required, boolean mutable) {
        declarer.withObjectProperty("properties")
                .set(name, mutable ? typed.schema() : ((ObjectNode) typed.schema()).put("readOnly", true));
        if (required) {
            requirer.withArrayProperty("required").add(name);
        }
        return new Shape.Slot(name, typed.shape(), required, mutable);
    }

    private static ObjectNode reference(String name) {
        return object().put("$ref", "#/components/schemas/" + name);
    }

    private static ObjectNode object() {
        return Validators.JSON.createObjectNode();
    }
}
